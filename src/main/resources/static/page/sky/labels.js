// Placing names beside points so that they cover neither each other nor a point.

import { polyline, svg } from '../dom.js';
import { titleOf } from '../words.js';

const FONT_SIZE = 13;
const HEIGHT = 17;
const GAPS = [3, 16, 30, 46, 64, 84, 108];
const DIRECTIONS = [[0, -1], [1, 0], [-1, 0], [0, 1], [0.7, -0.7], [-0.7, -0.7], [0.7, 0.7], [-0.7, 0.7]];

export const FONT_FAMILY = getComputedStyle(document.body).fontFamily;

const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `500 ${FONT_SIZE}px ${FONT_FAMILY}`;

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** The room for names in one drawing. A box is {x, y, width, height}, with x and y at its centre. */
export class LabelSpace {
  #taken = [];

  /** `isInside` says which points belong to the drawing. */
  constructor(isInside) {
    this.isInside = isInside;
  }

  reserve(box) {
    this.#taken.push(box);
  }

  /** Takes the first of the boxes that is free, if any. `object` is the id of what it names, if that has a card. */
  claim(boxes, object) {
    const box = boxes.find((one) => cornersOf(one).every(this.isInside) && !this.#taken.some((other) => overlap(one, other)));
    if (box) this.reserve({ ...box, object });
    return box;
  }

  /** The id of the object whose name covers a point, if any. */
  objectAt({ x, y }) {
    return this.#taken.find((box) => box.object && overlap(box, { x, y, width: 0, height: 0 }))?.object;
  }
}

/** Labels for `marks`, which are {x, y, radius} with a `body` or a `name`; earlier ones choose first. */
export function labelsFor(marks, space) {
  for (const { x, y, radius } of marks) space.reserve({ x, y, width: 2 * radius, height: 2 * radius });
  return marks.flatMap((mark) => {
    const box = space.claim(candidates(mark), mark.body ?? mark.object);
    return box ? draw(mark, box) : [];
  });
}

const nameOf = ({ name, body }) => name ?? titleOf(body);

function candidates(mark) {
  const { x, y, radius } = mark;
  const width = ruler.measureText(nameOf(mark)).width + 6;
  return GAPS.flatMap((gap) =>
    DIRECTIONS.map(([dx, dy]) => {
      const anchor = { x: x + dx * (radius + gap), y: y + dy * (radius + gap) };
      const centre = { x: anchor.x + (Math.sign(dx) * width) / 2, y: anchor.y + (Math.sign(dy) * HEIGHT) / 2 };
      return { ...centre, width, height: HEIGHT, anchor, isFar: gap > GAPS[0] };
    }),
  );
}

const cornersOf = ({ x, y, width, height }) =>
  [-0.5, 0.5].flatMap((dx) => [-0.5, 0.5].map((dy) => ({ x: x + dx * width, y: y + dy * height })));

function draw(mark, { x, y, anchor, isFar }) {
  const colour = mark.body ? `body-${mark.body}` : '';
  const label = svg('text', { class: `label ${colour}`, x, y, 'font-size': FONT_SIZE }, nameOf(mark));
  return isFar ? [svg('path', { class: `leader ${colour}`, d: polyline([mark, anchor]) }), label] : [label];
}
