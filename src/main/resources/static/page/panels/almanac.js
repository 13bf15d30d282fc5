// Rise and set in words: the day's summary and the table of bodies.

import { MINUTE, clockOf, dateText, durationText, readTimestamp } from '../clock.js';
import { BODIES, isUp } from '../day.js';
import { byId, html } from '../dom.js';
import { constellationName } from '../sky/atlas.js';
import { directionText, numberText, titleOf } from '../words.js';

export function drawSummary({ clockChange, bodies }) {
  const change = ` The clocks go ${clockChange > 0 ? 'forward' : 'back'} by ${Math.abs(clockChange) / MINUTE} minutes.`;
  byId('day-summary').textContent = describeSun(bodies.sun.riseSet) + (clockChange ? change : '');
}

/** The day runs from its sunrise, so near the poles its sunset may come after midnight. */
function describeSun({ days, nextRise, nextSet }) {
  const [{ status, rise, events, secondsUp }, tomorrow] = days;
  const until = (time) => (time ? ` until ${clockOf(time)} on ${dateText(readTimestamp(time).wall)}` : '');
  if (status === 'always-up') return `Midnight sun: the Sun stays up${until(tomorrow?.set ?? nextSet)}.`;
  if (status === 'always-down') return `Polar night: the Sun stays down${until(tomorrow?.rise ?? nextRise)}.`;
  const since = (time) => readTimestamp(time).instant - readTimestamp(rise).instant;
  const set = rise && days.flatMap((day) => day.events).find(({ type, time }) => type === 'set' && since(time) > 0)?.time;
  if (set) return `The Sun rises at ${clockOf(rise)} and sets at ${clockOf(set)}: ${durationText(since(set))} of daylight.`;
  if (rise && tomorrow) return `The Sun rises at ${clockOf(rise)} and stays up${until(nextSet)}.`;
  const crossings = events
    .filter(({ type }) => type === 'rise' || type === 'set')
    .map(({ type, time }) => `${type}s at ${clockOf(time)}`);
  return `The Sun ${crossings.join(' and ')}: ${durationText(1000 * secondsUp)} of daylight.`;
}

export function drawBodies(day, sky) {
  byId('bodies').replaceChildren(...BODIES.map((body) => bodyRow(body, day, sky[body])));
}

function bodyRow(body, day, state) {
  const { riseSet, rows } = day.bodies[body];
  const events = day.eventsOf(riseSet);
  const [rise, set] = ['rise', 'set'].map((wanted) => events.find(({ type }) => type === wanted));
  const crossing = (event) => html('td', {}, event ? clockOf(event.time) : 'none');
  const peakDeg = Math.max(...[...rows, ...events].map(({ altitudeDeg }) => altitudeDeg));
  const highest = html('td', { class: 'roomy' }, rise || set || isUp(state) ? `${numberText(Math.max(peakDeg, 0))}°` : '');
  const allDay = html('td', { class: 'all-day', colspan: 2 }, isUp(state) ? 'Up all day' : 'Down all day');
  const crossings = rise || set ? [rise, set].map(crossing) : [allDay];
  return html('tr', { 'data-body': body, class: isUp(state) ? 'up' : 'down' },
    html('th', { scope: 'row' },
      html('span', { class: `swatch body-${body}` }),
      titleOf(body),
      html('span', { class: 'roomy constellation' }, ` in ${constellationName(state.constellation)}`)),
    html('td', { class: 'direction' }, isUp(state) ? directionText(state) : 'down'),
    ...crossings,
    highest,
    html('td', { class: 'magnitude' }, numberText(state.magnitude, 1)));
}
