// The page's state, and what each control does to it.

import { Latest, Problem, getJson, urlOf } from './api.js';
import { DAY, MINUTE, midnightOf, offsetText, readTimestamp, wallText } from './clock.js';
import { connectForms, writeForm } from './controls/forms.js';
import { placeOf, readUrl, writeUrl } from './controls/query.js';
import { dateHolding, loadDay, skyOf } from './day.js';
import { byId } from './dom.js';
import { shareOfDayAt } from './panels/chart.js';
import { clearProblem, showProblem, showWarnings } from './panels/notices.js';
import { nightfall } from './panels/tonight.js';
import { objectAt } from './sky/dome.js';
import { completeDay, drawChosen, drawDay, drawFrame, drawMoment } from './view.js';

const REST_MILLIS = 300;
const PAGE_KEY_MINUTES = { PageUp: 60, PageDown: -60 };

const loading = new Latest();
/** What is on the screen: {query, day, instant, sky}. */
let view = null;
/** What was last asked for. It is not `view.query` while that is loading, or was refused. */
let wanted = null;
/** The local time that the day buttons step from. It runs ahead of the view when they are pressed quickly. */
let steppedWall = 0;

/** Shows the first of the queries that the service accepts. */
async function open(query, ...fallbacks) {
  const signal = loading.begin();
  wanted = query;
  writeForm(query);
  setBusy(true);
  try {
    const loaded = await load(query, signal);
    signal.throwIfAborted();
    drawDay(loaded);
    completeDay(loaded, loaded.day !== view?.day || JSON.stringify(placeOf(query)) !== JSON.stringify(placeOf(view.query)));
    show(loaded);
  } catch (error) {
    if (signal.aborted) return;
    if (error.isBadInput && fallbacks.length) {
      writeUrl(fallbacks[0], { replace: true });
      return open(...fallbacks);
    }
    if (view) steppedWall = view.day.wallAt(view.instant);
    fail(error);
  }
  setBusy(false);
}

async function load(query, signal) {
  // This answer settles the zone and the civil day, which the other requests need.
  const { tz, days: [today] } = await getJson(urlOf('rise-set', { ...placeOf(query), time: query.time }), signal);
  const place = { ...placeOf(query), tz };
  const moment = await loadMoment(place, query.time, signal);
  const date = dateHolding(moment.wall, today);
  const isSameDay = JSON.stringify([place, date]) === JSON.stringify([view?.day.place, view?.day.dates.date]);
  const day = isSameDay && view.day.holds(moment.instant) ? view.day : await loadDay(place, date, today.date, signal);
  return { query, day, ...moment };
}

async function loadMoment(place, time, signal) {
  const answer = await getJson(urlOf('position', { ...place, time }), signal);
  const { instant } = readTimestamp(answer.time.utc);
  return { instant, wall: readTimestamp(answer.time.local).wall, sky: skyOf(answer), warnings: answer.warnings };
}

function show(next) {
  view = next;
  steppedWall = view.day.wallAt(view.instant);
  clearProblem();
  showWarnings('position', view.warnings);
  drawMoment(view);
  drawChosen(view);
}

/** Replaces the view's sky by the service's own answer for its time, which may be "now". */
async function refresh(signal) {
  try {
    const moment = await loadMoment(view.day.place, view.query.time, signal);
    if (view.query.time || view.day.holds(moment.instant)) show({ ...view, ...moment });
    else open(view.query);
  } catch (error) {
    if (!signal.aborted) fail(error);
  }
}

function fail(error) {
  loading.cancel();
  showProblem(error);
  if (!(error instanceof Problem)) reportError(error);
}

const isBusy = () => byId('view').ariaBusy === 'true';

function setBusy(busy) {
  byId('view').setAttribute('aria-busy', busy);
  byId('status').textContent = busy && !view ? 'Working out the sky…' : '';
}

function go(query, ...fallbacks) {
  writeUrl(query);
  open(query, ...fallbacks);
}

/** Opens an object's card, or closes the card. The sky stays as it is. */
function choose(object) {
  if (object) showDomeAboveCard();
  // A place that is still loading counts, but not one that was refused.
  if (wanted !== view?.query) return go({ ...(view && !isBusy() ? view.query : wanted), object });
  wanted = { ...view.query, object };
  view = { ...view, query: wanted };
  writeUrl(wanted);
  drawChosen(view);
}

/** With one column the card covers the lower part of the screen. */
function showDomeAboveCard() {
  if (getComputedStyle(byId('card')).position === 'fixed') byId('dome').scrollIntoView();
}

/** Runs `action` unless something else is asked for first. */
function afterRest(action) {
  const signal = loading.begin();
  setTimeout(() => signal.aborted || action(signal), REST_MILLIS);
}

/** Draws from the day's tables at once. The URL and the service hear of it when the slider rests. */
function slideTo(minute) {
  const { day } = view;
  const instant = day.start + MINUTE * Math.max(0, Math.min(minute, byId('slider').max));
  wanted = { ...view.query, time: day.timeText(instant) };
  view = { ...view, query: wanted, instant, sky: day.skyAt(instant) };
  steppedWall = day.wallAt(instant);
  setBusy(false);
  drawFrame(view);
  afterRest((signal) => {
    writeForm(view.query);
    writeUrl(view.query, { replace: true });
    drawMoment(view);
    refresh(signal);
  });
}

function stepDays(days) {
  steppedWall += days * DAY;
  const time = wallText(steppedWall);
  // If the clocks skip that time, the present offset still names an instant.
  go({ ...view.query, time }, { ...view.query, time: time + offsetText(view.day.offsetAt(view.instant)) });
}

async function goToTonight() {
  const signal = loading.begin();
  setBusy(true);
  try {
    go({ ...view.query, time: await nightfall(view.day.place, signal) });
  } catch (error) {
    if (signal.aborted) return;
    fail(error);
    setBusy(false);
  }
}

const on = (id, type, listener) => byId(id).addEventListener(type, listener);

connectForms({ change: (part) => go({ ...wanted, ...part }), choose, fail: (problem) => showProblem(problem, false) });
on('own-zone', 'click', () => go({ ...view.query, tz: 'auto' }));
on('retry', 'click', () => open(wanted));
on('now', 'click', () => go({ ...view.query, time: '' }));
on('to-tonight', 'click', goToTonight);
on('previous-day', 'click', () => stepDays(-1));
on('next-day', 'click', () => stepDays(1));
// A typed date changes with every digit.
on('day', 'change', ({ target }) => afterRest(() => {
  if (target.value && target.validity.valid) stepDays(midnightOf(target.value) / DAY - Math.floor(steppedWall / DAY));
  else setBusy(false);
}));
on('slider', 'input', ({ target }) => slideTo(target.valueAsNumber));
on('slider', 'keydown', (event) => {
  if (!(event.key in PAGE_KEY_MINUTES)) return;
  event.preventDefault();
  slideTo(event.target.valueAsNumber + PAGE_KEY_MINUTES[event.key]);
});
on('chart', 'click', (event) => slideTo(Math.round(shareOfDayAt(event) * byId('slider').max)));
on('dome', 'click', (event) => choose(objectAt(event)));
on('close-card', 'click', () => choose(''));
addEventListener('keydown', ({ key }) => key === 'Escape' && wanted.object && choose(''));

// Links to other skies need no reload.
document.addEventListener('click', (event) => {
  const link = event.target.closest('a[href^="?"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(readUrl(link.search));
  scrollTo({ top: 0 });
  if (wanted.object) showDomeAboveCard();
});
addEventListener('popstate', () => open(readUrl(location.search)));

const resizing = new ResizeObserver(() => {
  if (!view) return;
  drawDay(view);
  drawFrame(view);
});
for (const id of ['chart', 'dome']) resizing.observe(byId(id));

function followTheClock() {
  if (view && wanted === view.query && !wanted.time && !document.hidden && !isBusy()) {
    refresh(loading.begin());
  }
}
setInterval(followTheClock, MINUTE / 2);
document.addEventListener('visibilitychange', followTheClock);

open(readUrl(location.search));
