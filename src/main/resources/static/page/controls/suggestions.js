// A text field with a list of suggestions, for pointer and keyboard: the combobox of WAI-ARIA.

import { Latest, Problem } from '../api.js';
import { byId, html } from '../dom.js';

const TYPING_REST_MILLIS = 150;

/**
 * `find(text, signal)` gives [{value, label, detail}]. `pick` gets the value of the chosen one, or else the text as
 * typed, which the service may well understand. Only if `read(text, signal)` refuses it, the first one shown is taken.
 */
export function suggest(input, { find, read }, pick) {
  const list = byId(input.getAttribute('aria-controls'));
  const searching = new Latest();
  const reading = new Latest();
  let choices = [];
  let active = -1;
  let offeredFor = '';

  function offer(found, text = '') {
    choices = found;
    offeredFor = text;
    list.replaceChildren(...choices.map(({ value, label, detail }, i) => {
      const option = html('li', { role: 'option', id: `${list.id}-${i}` }, label, ' ', html('small', {}, detail));
      option.addEventListener('click', () => finish(value));
      return option;
    }));
    list.hidden = !choices.length;
    input.setAttribute('aria-expanded', !list.hidden);
    activate(-1);
  }

  function activate(index) {
    active = index;
    [...list.children].forEach((option, i) => option.setAttribute('aria-selected', i === active));
    input.setAttribute('aria-activedescendant', list.children[active]?.id ?? '');
  }

  function close() {
    searching.cancel();
    offer([]);
  }

  function finish(value) {
    reading.cancel();
    close();
    // Puts a phone's keyboard away.
    if (matchMedia('(pointer: coarse)').matches) input.blur();
    pick(value);
  }

  input.addEventListener('input', () => {
    reading.cancel();
    const signal = searching.begin();
    const text = input.value.trim();
    if (!text) return close();
    activate(-1);
    setTimeout(() => find(text, signal).then((found) => offer(found, text), (error) => {
      if (signal.aborted) return;
      // Typing goes on without suggestions, and Enter reports any fault.
      if (error instanceof Problem) offer([]);
      else throw error;
    }), TYPING_REST_MILLIS);
  });
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape' && choices.length) {
      event.stopPropagation();
      close();
    }
    if (!step || !choices.length || event.isComposing) return;
    event.preventDefault();
    activate(((step < 0 ? Math.max(active, 0) : active) + step + choices.length) % choices.length);
  });
  input.form.addEventListener('submit', (event) => {
    event.preventDefault();
    const text = input.value.trim();
    if (active >= 0 || !choices.length || text !== offeredFor) return finish(choices[active]?.value ?? text);
    const [first] = choices;
    const signal = reading.begin();
    read(text, signal).then(() => finish(text), () => signal.aborted || finish(first.value));
  });
  input.addEventListener('focus', () => input.select());
  input.addEventListener('blur', close);
  // Keeps the focus in the field, so that the list stays until the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
}
