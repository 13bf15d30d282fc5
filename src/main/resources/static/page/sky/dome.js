// The sky as seen lying on your back, head to the north: east is on the left.
// The projection is stereographic, which keeps angles, so the Moon's lit side points along the way to the Sun.

import { BODIES, isUp } from '../day.js';
import { byId, polyline, svg } from '../dom.js';
import { directionText, titleOf } from '../words.js';
import { paintBackdrop } from './backdrop.js';
import { apply, horizonMatrix, polar, project, projectVector, vectorOf } from './geometry.js';
import { LabelSpace, labelsFor } from './labels.js';
import { drawMark, markRadius } from './marks.js';
import { directionOnTrack, drawTrack, isNear } from './pass-track.js';
import { paintStarfield } from './starfield.js';

const RIM = 26;
const SMALLEST_SIZE = 200;
const POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const TELESCOPIC = ['uranus', 'neptune', 'pluto'];
const IN_FRONT = ['sun', 'moon'];
const FINGER_RADIUS = 22;

/** What can be tapped: {object, x, y, magnitude}. */
let targets = [];
/** Their names can be tapped too. */
let space = new LabelSpace(() => false);

/** `atlas` and `chosen`, the object whose card is open, are null until they have come. */
export function drawDome({ day, instant, sky }, light, { atlas, chosen }) {
  const dome = byId('dome');
  const size = Math.max(dome.clientWidth, SMALLEST_SIZE);
  const radius = size / 2 - RIM;
  const toHorizon = horizonMatrix(sky.sun.siderealDeg, day.observer.latDeg);
  const isShown = (body) => isUp(sky[body]) && (!TELESCOPIC.includes(body) || body === chosen?.object);
  // While it covers the Sun, the Moon is part of the Sun's mark.
  const marks = BODIES.filter((body) => isShown(body) && !(body === 'moon' && light.solar)).map((body) => ({
    body,
    ...project(sky[body], radius),
    radius: markRadius(body, sky[body]) * Math.min(1, 0.4 + size / 900),
  }));
  const ring = chosen && ringAround(chosen, marks, { instant, toHorizon, radius });
  space = new LabelSpace(({ x, y }) => Math.hypot(x, y) < radius);
  const labels = labelsFor(ring ? [ring, ...marks.filter(({ body }) => body !== chosen.object)] : marks, space);

  dome.setAttribute('viewBox', `${-size / 2} ${-size / 2} ${size} ${size}`);
  dome.setAttribute('aria-label', describe(marks, sky));
  dome.replaceChildren(
    ...[30, 60].map((altitudeDeg) => svg('circle', { class: 'grid', r: -project({ altitudeDeg, azimuthDeg: 0 }, radius).y })),
    ...(isUp(sky.sun) ? [sunPath(day, radius)] : []),
    ...(isNear(chosen?.track, instant) ? [drawTrack(chosen.track, radius, space)] : []),
    ...rim(radius),
    ...labels,
    ...marks.toSorted((a, b) => IN_FRONT.indexOf(a.body) - IN_FRONT.indexOf(b.body))
      .map((mark) => drawMark(mark, sky[mark.body], light)),
    ...(ring ? [svg('circle', { class: 'chosen', cx: ring.x, cy: ring.y, r: ring.radius })] : []),
  );
  const context = paintBackdrop(size, radius, sky.sun, light);
  targets = [
    ...marks.map(({ body, x, y }) => ({ object: body, x, y, magnitude: Math.max(sky[body].magnitude, -5) })),
    ...(atlas ? paintStarfield(context, atlas, { toHorizon, radius, limit: light.limit, space }) : []),
  ];
}

/** The ring that marks the chosen object, or null while it is down. */
function ringAround({ object, name, kind, apparent, track }, marks, { instant, toHorizon, radius }) {
  if (BODIES.includes(object)) {
    const mark = marks.find(({ body }) => body === object);
    return mark && { ...mark, radius: mark.radius + 5 };
  }
  if (kind === 'satellite') {
    const direction = track && directionOnTrack(track, instant);
    return direction && { object, name, ...project(direction, radius), radius: 5 };
  }
  const point = projectVector(apply(toHorizon, vectorOf(apparent.raDeg, apparent.decDeg)), radius);
  return point.up > 0 ? { object, name, ...point, radius: 9 } : null;
}

function sunPath(day, radius) {
  const path = svg('path', { class: 'track body-sun', d: polyline(day.rows.map((row) => project(row, radius))) });
  return svg('g', { 'clip-path': 'url(#above-horizon)' },
    svg('clipPath', { id: 'above-horizon' }, svg('circle', { r: radius })), path);
}

function rim(radius) {
  const ticks = Array.from({ length: 72 }, (_, i) =>
    polyline([polar(5 * i, radius), polar(5 * i, radius + (i % 3 === 0 ? 7 : 4))]));
  return [
    svg('circle', { class: 'horizon', r: radius }),
    svg('path', { class: 'ticks', d: ticks.join('') }),
    ...POINTS.map((name, i) =>
      svg('text', { class: i % 2 ? 'point minor' : 'point', ...polar(45 * i, radius + 17) }, name)),
  ];
}

function describe(marks, sky) {
  const sights = marks.map(({ body }) => `${titleOf(body)} ${directionText(sky[body])}`);
  return `Map of the sky. Above the horizon: ${sights.join(', ') || 'none of the Sun, Moon and bright planets'}.`;
}

/** The id of the object under a pointer, or ''. A finger is wide, so a bright object wins over a nearer faint one. */
export function objectAt({ clientX, clientY }) {
  const pointer = new DOMPoint(clientX, clientY).matrixTransform(byId('dome').getScreenCTM().inverse());
  const distance = ({ x, y }) => Math.hypot(x - pointer.x, y - pointer.y);
  const cost = (target) => distance(target) + 2.5 * target.magnitude;
  const [nearest] = targets.filter((target) => distance(target) < FINGER_RADIUS).sort((a, b) => cost(a) - cost(b));
  return space.objectAt(pointer) ?? nearest?.object ?? '';
}
