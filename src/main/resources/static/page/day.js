// A day and its night at one place: a table and the rise and set of each body, from which any minute can be drawn.

import { getJson, getText, urlOf } from './api.js';
import { DAY, HOUR, MINUTE, isoDateText, midnightOf, offsetText, readTimestamp, wallText } from './clock.js';
import { readCsv } from './csv.js';
import { directionBetween } from './sky/geometry.js';

export const BODIES = ['sun', 'moon', 'mercury', 'venus', 'mars', 'jupiter', 'saturn', 'uranus', 'neptune', 'pluto'];

const STEP_MINUTES = 10;
const FIELDS = 'altitudeDeg,azimuthDeg,airlessAltitudeDeg,magnitude,angularDiameterArcsec,constellation';
const MORE_FIELDS = { sun: ',apparent,hourAngleHours', moon: ',illuminatedFraction,distanceKm,moon' };

// From dark to bright, each with the event that begins it and the one that ends it.
const LIGHTS = [
  { name: 'night', sunAboveDeg: -Infinity },
  { name: 'astronomical', sunAboveDeg: -18, begins: 'astronomical-dawn', ends: 'astronomical-dusk' },
  { name: 'nautical', sunAboveDeg: -12, begins: 'nautical-dawn', ends: 'nautical-dusk' },
  { name: 'civil', sunAboveDeg: -6, begins: 'civil-dawn', ends: 'civil-dusk' },
  { name: 'day', sunAboveDeg: -0.833, begins: 'rise', ends: 'set' },
];

export const riseSetUrl = (object, place, { date, days }) => urlOf('rise-set', { object, ...place, date, days });

export const tableUrl = (body, place, span) =>
  urlOf(`ephemeris/${body}`, {
    ...place,
    ...span,
    step: `${STEP_MINUTES}m`,
    fields: FIELDS + (MORE_FIELDS[body] ?? ''),
    format: 'csv',
  });

/** A table from /ephemeris, each row with its instant and local time. */
export const readTable = (csv) => readCsv(csv).map((row) => ({ ...row, ...readTimestamp(row.local) }));

/** The wall time at which a night gives way to the next day: sunrise, or noon where there is none. */
const daybreak = ({ date, rise }) => (rise ? readTimestamp(rise).wall : midnightOf(date) + DAY / 2);

/** A link to the end of a night is rounded up to the second, and must not land in the next. */
const LINK_MARGIN_MILLIS = 2000;
const nightsEnd = (day) => daybreak(day) + (day.rise ? LINK_MARGIN_MILLIS : 0);

/** The date whose day or night holds the local time `wall`. `today` is that civil day, from /rise-set. */
export const dateHolding = (wall, today) =>
  (wall < nightsEnd(today) ? isoDateText(midnightOf(today.date) - DAY) : today.date);

/** From the hour before the sunrise of `date` to the hour after the next. Failing that, the civil day `civilDate`. */
export async function loadDay(place, date, civilDate, signal) {
  try {
    const dates = { date, days: 2 };
    const sun = await getJson(riseSetUrl('sun', place, dates), signal);
    // One is missing where a zone skipped a date to cross the date line.
    if (sun.days.length === 2) {
      const [first, last] = [daybreak(sun.days[0]) / HOUR, nightsEnd(sun.days[1]) / HOUR];
      const span = { start: wallText(Math.floor(first) * HOUR), stop: wallText(Math.ceil(last) * HOUR) };
      return await loadSpan(place, dates, span, signal, sun);
    }
  } catch (error) {
    // The service's years end within the span, or the clocks skip one of its ends.
    if (!error.isBadInput) throw error;
  }
  return loadSpan(place, { date: civilDate, days: 1 }, { start: civilDate, stop: `${civilDate}T24:00` }, signal);
}

async function loadSpan(place, dates, span, signal, sun) {
  const loadBody = (body) => Promise.all([
    (body === 'sun' && sun) || getJson(riseSetUrl(body, place, dates), signal),
    getText(tableUrl(body, place, span), signal),
  ]);
  const answers = await Promise.all(BODIES.map(loadBody));
  const bodies = answers.map(([riseSet, csv], i) => [BODIES[i], { riseSet, rows: readTable(csv).map(withSiderealTime) }]);
  return new Day(place, dates, span, Object.fromEntries(bodies));
}

const withSiderealTime = (state) =>
  ('raDeg' in state ? { ...state, siderealDeg: (state.raDeg + 15 * state.hourAngleHours + 360) % 360 } : state);

/** An answer of /position, in the shape of `Day.skyAt`. */
export const skyOf = ({ positions }) =>
  Object.fromEntries(
    positions.map(({ object, apparent, horizontal, appearance, moon, distanceKm }) => [
      object,
      withSiderealTime({ ...apparent, ...horizontal, ...appearance, ...moon, distanceKm }),
    ]),
  );

/** Whether the upper limb shows. */
export const isUp = ({ altitudeDeg, angularDiameterArcsec }) => altitudeDeg + angularDiameterArcsec / 7200 > 0;

class Day {
  constructor(place, dates, span, bodies) {
    Object.assign(this, { place, dates, span, bodies });
    this.rows = bodies.sun.rows;
    this.observer = bodies.sun.riseSet.observer;
    this.start = this.rows[0].instant;
    this.end = this.rows.at(-1).instant;
    this.clockChange = this.#shiftAt(this.end);
    this.bands = this.#lightBands();
    this.warnings = BODIES.flatMap((body) => bodies[body].riseSet.warnings);
  }

  holds(instant) {
    return instant >= this.start && instant < this.end;
  }

  /** The events of an answer of /rise-set that fall within this day and night. */
  eventsOf({ days }) {
    return days.flatMap(({ events }) => events).filter(({ time }) => this.holds(readTimestamp(time).instant));
  }

  offsetAt(instant) {
    return this.rows[this.#rowBefore(instant)].offset;
  }

  /** The service rounds old zones' offsets to the minute, so this counts from the minute in which the day begins. */
  wallAt(instant) {
    const startWall = Math.floor(this.rows[0].wall / MINUTE) * MINUTE;
    return startWall + (instant - this.start) + this.#shiftAt(instant);
  }

  /** How far the clocks have been moved since the day began. One minute is only an offset rounded the other way. */
  #shiftAt(instant) {
    const shift = (instant < this.end ? this.offsetAt(instant) : this.rows.at(-1).offset) - this.rows[0].offset;
    return Math.abs(shift) > MINUTE ? shift : 0;
  }

  /** The minute as a `time` parameter. Where an hour may repeat, only the offset tells which is meant. */
  timeText(instant) {
    return wallText(this.wallAt(instant)) + (this.clockChange ? offsetText(this.offsetAt(instant)) : '');
  }

  /** The instants at which the clock shows a whole hour. */
  hours() {
    return this.rows
      .map(({ instant }) => ({ instant, wall: this.wallAt(instant) }))
      .filter(({ wall }) => wall % HOUR === 0)
      .map(({ instant, wall }) => ({ instant, hour: new Date(wall).getUTCHours() }));
  }

  lightAt(instant) {
    return (this.bands.find(({ end }) => instant < end) ?? this.bands.at(-1)).light;
  }

  /** The twilights between two instants, as a CSS gradient. */
  lightGradient(from, to) {
    const percent = (instant) => `${(100 * (instant - from)) / (to - from)}%`;
    const stops = this.bands.map(({ start, end, light }) => `var(--${light}) ${percent(start)} ${percent(end)}`);
    return `linear-gradient(to right, ${stops})`;
  }

  /** Each body's state, interpolated. */
  skyAt(instant) {
    const index = this.#rowBefore(instant);
    const share = (instant - this.rows[index].instant) / (STEP_MINUTES * MINUTE);
    const stateOf = ({ rows }) => between(rows[index], rows[index + 1], share);
    return Object.fromEntries(BODIES.map((body) => [body, stateOf(this.bodies[body])]));
  }

  #rowBefore(instant) {
    const index = Math.floor((instant - this.start) / (STEP_MINUTES * MINUTE));
    return Math.max(0, Math.min(index, this.rows.length - 2));
  }

  #lightBands() {
    const bands = [];
    let start = this.start;
    let light = LIGHTS.findLast(({ sunAboveDeg }) => this.rows[0].airlessAltitudeDeg > sunAboveDeg);
    for (const { type, time } of this.eventsOf(this.bodies.sun.riseSet)) {
      const level = LIGHTS.findIndex(({ begins, ends }) => type === begins || type === ends);
      if (level < 0) continue;
      const [darker, brighter] = LIGHTS.slice(level - 1);
      const [before, after] = type === brighter.begins ? [darker, brighter] : [brighter, darker];
      const end = readTimestamp(time).instant;
      bands.push({ start, end, light: before.name });
      [start, light] = [end, after];
    }
    return [...bands, { start, end: this.end, light: light.name }];
  }
}

function between(from, to, share) {
  const state = { ...(share < 0.5 ? from : to) };
  for (const name of ['magnitude', 'illuminatedFraction', 'distanceKm', 'angularDiameterArcsec']) {
    if (name in from) state[name] = from[name] + (to[name] - from[name]) * share;
  }
  for (const name of ['tiltDeg', 'brightLimbAngleDeg', 'siderealDeg']) {
    if (name in from) state[name] = from[name] + (((to[name] - from[name] + 540) % 360) - 180) * share;
  }
  return { ...state, ...directionBetween(from, to, share), ...directionBetween(from, to, share, 'airlessAltitudeDeg') };
}
