// The fields for the place, the zone and the time, and the two searches.

import { Problem, getJson, urlOf } from '../api.js';
import { byId, html } from '../dom.js';
import { titleOf } from '../words.js';
import { GREENWICH, NOWHERE, isDefaultPlace } from './query.js';
import { suggest } from './suggestions.js';

const EXACT_NAMES = ['lat', 'lon', 'tz', 'time'];
const SUGGESTIONS = 7;
const fields = byId('query').elements;

/** `change` takes the part of the query that is new, and `choose` an object's name. */
export function connectForms({ change, choose, fail }) {
  suggest(byId('town'), { find: findTowns, read: readTown }, (place) => change({ ...NOWHERE, place }));
  suggest(byId('search'), { find: findObjects, read: readObject }, (object) => {
    byId('search').value = '';
    choose(object);
  });
  byId('query').addEventListener('submit', (event) => {
    event.preventDefault();
    const typed = readExactFields();
    change(typed.lat || typed.lon ? { ...typed, place: '' } : typed);
  });
  byId('chooser').addEventListener('click', () => unfoldForm(byId('query').hidden));
  byId('locate').addEventListener('click', () => locate().then((place) => change({ ...NOWHERE, ...place }), fail));
  byId('query').addEventListener('input', hintZone);
  // Only the names: the rules are the service's.
  byId('zones').append(...['auto', 'UTC', ...Intl.supportedValuesOf('timeZone')].map((value) => html('option', { value })));
}

export function unfoldForm(isOpen) {
  byId('query').hidden = !isOpen;
  byId('chooser').setAttribute('aria-expanded', isOpen);
}

const readTown = (place, signal) => getJson(urlOf('time', { place }), signal);
const readObject = (objects, signal) => getJson(urlOf('position', { objects }), signal);

async function findTowns(q, signal) {
  const { places } = await getJson(urlOf('places', { q, limit: SUGGESTIONS }), signal);
  return places.map(({ place, name, region, country }) =>
    ({ value: place, label: name, detail: [region, country].filter((part) => part && part !== name).join(', ') }));
}

async function findObjects(q, signal) {
  const { objects } = await getJson(urlOf('objects', { q, limit: SUGGESTIONS }), signal);
  return objects.map(({ object, name, kind, type, matchedName }) =>
    ({ value: object, label: name, detail: titleOf(type ?? kind) + (matchedName === name ? '' : `, ${matchedName}`) }));
}

function readExactFields() {
  const typed = Object.fromEntries(EXACT_NAMES.map((name) => [name, fields[name].value.trim()]));
  // Maps copy both coordinates at once. Without the space, the comma is a decimal one.
  const [, lat, lon] = /^(.+),\s+(.+)$/.exec(typed.lat) ?? [];
  return lon ? { ...typed, lat, lon } : typed;
}

export function writeForm(query) {
  for (const name of EXACT_NAMES) fields[name].value = query[name];
  byId('town').value = query.place;
  hintZone();
}

function hintZone() {
  const { lat, lon } = readExactFields();
  const ofTown = byId('town').value ? "the town's" : GREENWICH.tz;
  fields.tz.placeholder = isDefaultPlace({ lat, lon }) ? ofTown : 'by longitude';
}

/** The browser's place, to about a kilometre: enough for the sky, and the URL may be shared. */
function locate() {
  return new Promise((resolve, reject) => {
    const found = ({ coords }) => resolve({ lat: coords.latitude.toFixed(2), lon: coords.longitude.toFixed(2), tz: 'auto' });
    const failed = (error) =>
      reject(new Problem('The browser gave no location', [{ message: `Type your town instead. ${error.message}` }]));
    navigator.geolocation.getCurrentPosition(found, failed, { timeout: 15_000, maximumAge: 600_000 });
  });
}
