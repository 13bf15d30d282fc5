// Painting the atlas: the Milky Way, constellations, stars and deep sky, each as far as the sky is dark enough.

import { FONT_FAMILY } from './labels.js';
import { apply, clamp, product, projectVector } from './geometry.js';
import { paintMilkyWay } from './milky-way.js';

// By B - V, from blue-white to orange.
const STAR_COLOURS = [[-0.1, '#b4c8ff'], [0.25, '#dbe5ff'], [0.65, '#fbf8f2'], [1.1, '#ffeccb'], [1.45, '#ffd9a6']];
const REDDEST = '#ffbf8c';
const FAINT_COLOUR = '#e6e9f4';
const DEEP_SKY_COLOUR = '#8fd8c8';
const EXTINCTION_PER_AIRMASS = 0.15;
// A catalogue number, as against a name.
const NUMBERED = /^(M|NGC|IC) \d/;
// Messier's objects, the Magellanic Clouds, Omega Centauri and the Carina Nebula get their names written.
const SHOWPIECE = /^(m\d+|lmc|ngc(292|5139|3372))$/;

/** Gives what it painted, as {object, x, y, magnitude}. `space` has the room that is left for names. */
export function paintStarfield(context, atlas, { toHorizon, radius, limit, space }) {
  const place = (vector) => projectVector(apply(toHorizon, vector), radius);
  const shown = (objects, faintest) => objects.filter(({ magnitude }) => magnitude < Math.min(faintest, limit)).map((entry) => {
    const { x, y, up } = place(entry.vector);
    const dimmed = entry.magnitude + EXTINCTION_PER_AIRMASS * (1 / (up + 0.06) - 1);
    return { entry, x, y, opacity: up > 0 ? clamp((limit - dimmed) / 2) : 0 };
  }).filter(({ opacity }) => opacity > 0);
  // A small dome has room for fewer.
  const scale = clamp(0.35 + radius / 440);
  const stars = shown(atlas.stars, 3 + 3 * scale);
  const deepSky = limit > 4 ? shown(atlas.deepSky.filter(({ name }) => !NUMBERED.test(name)), 4.1) : [];
  const figures = clamp((limit - 2.7) / 2);

  if (limit > 4.8) {
    paintMilkyWay(context, atlas.milkyWay, product(toHorizon, atlas.fromIcrs), radius, 0.3 * (limit - 4.8));
  }
  if (figures > 0) paintFigures(context, atlas.lines.map((line) => line.map(place)), radius, 0.44 * figures);
  // Most stars are specks without a colour, for which a square is much quicker.
  context.fillStyle = FAINT_COLOUR;
  for (const { entry, x, y, opacity } of stars.filter(isSpeck)) {
    const side = 1.8 * starRadius(entry.magnitude, scale);
    context.globalAlpha = 0.75 * opacity;
    context.fillRect(x - side / 2, y - side / 2, side, side);
  }
  for (const star of stars) if (!isSpeck(star)) paintStar(context, star, scale);
  for (const object of deepSky) paintDeepSky(context, object, scale);

  const write = writer(context, space, scale);
  for (const { entry, x, y } of stars) if (entry.magnitude < 2.3) space.reserve({ x, y, width: 5, height: 5 });
  const landmarks = stars.filter(({ entry }) => entry.magnitude < 2 * scale - 0.55 || entry.name === 'Polaris')
    .filter(({ opacity }) => opacity > 0.35);
  const showpieces = deepSky.filter(({ entry, opacity }) => SHOWPIECE.test(entry.object) && opacity > 0.35 && scale > 0.85);
  const names = atlas.names.filter(({ rank }) => figures > 0 && rank < 2.5 * scale + 1.15)
    .map(({ name, vector }) => ({ entry: { name: name.toUpperCase() }, ...place(vector), opacity: figures }))
    .filter(({ up }) => up > 0);
  write(landmarks, { size: 11.5, colour: '#d5dbee', gap: 5 });
  write(names, { size: 9.5, colour: '#8ea2d8', spacing: 1.1 });
  write(showpieces, { size: 10.5, colour: DEEP_SKY_COLOUR, gap: 6, style: 'italic' });
  return [...stars, ...deepSky].map(({ entry: { object, magnitude }, x, y }) => ({ object, magnitude, x, y }));
}

function paintFigures(context, lines, radius, opacity) {
  context.save();
  context.beginPath();
  context.arc(0, 0, radius, 0, 2 * Math.PI);
  context.clip();
  context.beginPath();
  for (const line of lines.filter((points) => points.some(({ up }) => up > 0))) {
    line.forEach(({ x, y }, i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
  }
  Object.assign(context, { globalAlpha: opacity, strokeStyle: '#7f9be0', lineWidth: 0.8 });
  context.stroke();
  context.restore();
}

function disc(context, x, y, radius, opacity) {
  context.globalAlpha = opacity;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

const isSpeck = ({ entry }) => entry.magnitude > 4.1;
const starRadius = (magnitude, scale) => scale * Math.min(0.55 * 1.35 ** (5.6 - magnitude), 3.7);

function paintStar(context, { entry: { magnitude, colourIndex }, x, y, opacity }, scale) {
  const radius = starRadius(magnitude, scale);
  context.fillStyle = STAR_COLOURS.find(([bluerThan]) => (colourIndex ?? 0.5) < bluerThan)?.[1] ?? REDDEST;
  if (magnitude < 2) for (const reach of [2.6, 1.7]) disc(context, x, y, reach * radius, 0.08 * opacity);
  disc(context, x, y, radius, opacity);
}

/** As on printed charts: an ellipse for a galaxy, a dotted circle for a cluster, a square for a nebula. */
function paintDeepSky(context, { entry: { type }, x, y, opacity }, scale) {
  const radius = 4.5 * scale;
  Object.assign(context, { globalAlpha: 0.8 * opacity, strokeStyle: DEEP_SKY_COLOUR, lineWidth: 1 });
  context.setLineDash(/galaxy|nebula/.test(type) ? [] : [1.5, 2]);
  context.beginPath();
  if (type === 'galaxy') context.ellipse(x, y, 1.3 * radius, 0.6 * radius, -0.5, 0, 2 * Math.PI);
  else if (/nebula/.test(type)) context.rect(x - 0.8 * radius, y - 0.8 * radius, 1.6 * radius, 1.6 * radius);
  else context.arc(x, y, radius, 0, 2 * Math.PI);
  context.stroke();
}

/** Writes names beside their points, or on them if there is no `gap`. One that finds no room is left out. */
function writer(context, space, scale) {
  return (items, { size, colour, gap, style = '', spacing = 0 }) => {
    const height = size * Math.max(scale, 0.88);
    Object.assign(context, { textAlign: 'center', textBaseline: 'middle', fillStyle: colour });
    Object.assign(context, { font: `${style} ${height}px ${FONT_FAMILY}`, letterSpacing: `${spacing}px` });
    for (const { entry: { name, object }, x, y, opacity } of items) {
      const width = context.measureText(name).width + 2;
      const shifts = gap
        ? [[gap + width / 2, 0], [-gap - width / 2, 0], [0, gap + height / 2], [0, -gap - height / 2]]
        : [[0, 0], [0, height], [0, -height], [width / 2, 0], [-width / 2, 0]];
      const box = space.claim(shifts.map(([dx, dy]) => ({ x: x + dx, y: y + dy, width, height: height + 2 })), object);
      context.globalAlpha = 0.9 * opacity;
      if (box) context.fillText(name, box.x, box.y);
    }
  };
}
