// What is worth seeing in the night of the day shown. Each row links to the sky at its best moment.

import { getJson, urlOf } from '../api.js';
import { DAY, MINUTE, clockOf, exactTimeText, midnightOf, readTimestamp, shortDateText, wallText, weekdayText } from '../clock.js';
import { linkTo } from '../controls/query.js';
import { byId, html } from '../dom.js';
import { directionText, numberText, titleOf } from '../words.js';
import { eventItem } from './events.js';
import { FoldingList } from './folding-list.js';
import { bestPasses, passItem } from './passes.js';
import { showSource } from './source.js';

const MOST_OBJECTS = 30;
const MOST_PASSES = 20;
const objectList = new FoldingList('tonight', 9);
const passList = new FoldingList('tonight-passes', 3);

/** The instants at the ends of the bars' track. */
let axis = null;

export function showTonight(day, query) {
  // The middle of the span lies in this night or in the day before it.
  const url = urlOf('tonight', { ...day.place, time: day.timeText((day.start + day.end) / 2), limit: MOST_OBJECTS });
  showSource('tonight', url);
  drawHeading(midnightOf(day.dates.date));
  return objectList.load(async (signal) => {
    const answer = await getJson(url, signal).catch((error) => {
      if (!signal.aborted) clear();
      throw error;
    });
    const { night, objects, passes, events } = answer;
    // On the clock of a far zone, the night may begin on the date after its day's sunrise.
    drawHeading(midnightOf(answer.date));
    axis = [night.start ? instantOf(night.start) : day.start, night.end ? instantOf(night.end) : day.end];
    byId('tonight').style.setProperty('--track', day.lightGradient(...axis));
    byId('tonight-axis').replaceChildren(...(objects.length ? hourMarks(day) : []));
    byId('tonight-events').replaceChildren(...events.map((event) => eventItem(event, query)));
    listPasses(passes, query);
    return { items: objects.map((object) => objectItem(object, query)), note: summary(answer), warnings: answer.warnings };
  });
}

function drawHeading(midnight) {
  byId('tonight-date').textContent = `The night of ${weekdayText(midnight)} ${shortDateText(midnight)}`;
}

/** As a `time` parameter, the first full darkness of the night under way or coming; failing that, its middle. */
export async function nightfall(place, signal) {
  const { date, night } = await getJson(urlOf('tonight', { ...place, kinds: 'moon' }), signal);
  if (night.darkStart) return exactTimeText(night.darkStart, MINUTE);
  const [start, end] = [night.start, night.end].map((time) => time && readTimestamp(time).wall);
  return wallText(start && end ? (start + end) / 2 : midnightOf(date) + DAY);
}

/** The best of them, in the order of time. */
function listPasses(passes, query) {
  const rows = new Map(bestPasses(passes).slice(0, MOST_PASSES).map((pass) => [pass, passItem(pass, pass, query)]));
  const note = passes.length > rows.size ? `Satellites: the best of ${passes.length} passes` : 'Satellites';
  passList.fill(passes.flatMap((pass) => rows.get(pass) ?? []), rows.size ? note : '', [...rows.values()]);
}

function clear() {
  for (const id of ['tonight-axis', 'tonight-events']) byId(id).replaceChildren();
  passList.fill([]);
}

export function drawTonightCursor(instant) {
  if (axis) byId('tonight').style.setProperty('--cursor', percent(instant));
}

const instantOf = (timestamp) => readTimestamp(timestamp).instant;
const percent = (instant) => `${(100 * (instant - axis[0])) / (axis[1] - axis[0])}%`;

/** The page's content security policy forbids the style attribute. */
function styled(element, style) {
  Object.assign(element.style, style);
  return element;
}

function hourMarks(day) {
  const hours = day.hours().filter(({ instant }) => instant >= axis[0] && instant <= axis[1]);
  const step = [1, 2, 3, 4].find((every) => hours.length <= 6 * every) ?? 6;
  return hours.filter(({ hour }) => hour % step === 0)
    .map(({ instant, hour }) => styled(html('span', {}, String(hour).padStart(2, '0')), { left: percent(instant) }));
}

function objectItem({ object, name, kind, type, aid, magnitude, from, until, also, best }, query) {
  const bar = (period) => styled(html('i', {}), {
    left: percent(instantOf(period.from)),
    right: `calc(100% - ${percent(instantOf(period.until))})`,
  });
  const brightness = magnitude === null ? '' : `mag\u00a0${numberText(magnitude, 1)}`;
  const detail = [object === 'moon' ? '' : titleOf(type ?? kind), aid === 'eye' ? brightness : aid].filter(Boolean);
  const periods = [{ from, until }, also].filter(Boolean);
  const times = periods.map((period) => `${clockOf(period.from)} to ${clockOf(period.until)}`).join(' and ');
  return html('li', {},
    html('a', { href: linkTo(query, best.time, object) },
      html('span', { class: 'what' }, name, html('small', {}, detail.join(' · '))),
      html('span', { class: `bars kind-${kind} body-${object}`, role: 'img', 'aria-label': times, title: times },
        ...periods.map(bar)),
      html('span', { class: 'best' }, clockOf(best.time), html('small', {}, directionText(best)))));
}

function summary({ night, moon }) {
  const { start, end, darkStart, darkEnd, status, darkest } = night;
  if (status === 'always-up') return 'There is no night: the Sun stays up.';
  const span = (from, until) => [from && `from ${clockOf(from)}`, until && `until ${clockOf(until)}`].filter(Boolean);
  const sun = [start && `sets at ${clockOf(start)}`, end && `rises at ${clockOf(end)}`].filter(Boolean).join(' and ');
  const dark = darkest === 'night'
    ? `It is fully dark ${span(darkStart, darkEnd).join(' ') || 'throughout'}.`
    : `It gets no darker than ${darkest.replace('-', ' ')}.`;
  // In polar night the Moon's time may begin or end with the span, and not at the horizon.
  const first = start ?? (moon.up[0]?.from === moon.rise ? null : moon.up[0]?.from);
  const last = end ?? (moon.up.at(-1)?.until === moon.set ? null : moon.up.at(-1)?.until);
  const moonUp = moon.up
    .map(({ from, until }) => span(from !== first && from, until !== last && until).join(' ') || 'all night');
  const lit = `${numberText(100 * moon.illuminatedFraction)}% lit`;
  const moonText = moonUp.length ? `The Moon, ${lit}, is up ${moonUp.join(' and ')}.` : 'The Moon is down.';
  return `The Sun ${sun || 'stays down'}. ${dark} ${moonText}`;
}
