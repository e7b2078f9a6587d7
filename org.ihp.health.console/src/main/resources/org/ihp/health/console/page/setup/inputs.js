// Labelled inputs, and reading them back.

import {el} from '../dom.js';

export const input = (name, attributes = {}) =>
  el('input', {name, autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', ...attributes});

/** Each choice is a value, or a value and its label. */
export function select(name, choices, chosen) {
  const pairs = choices.map(choice => (Array.isArray(choice) ? choice : [choice, choice]));
  return el(
    'select',
    {name},
    pairs.map(([value, label]) => el('option', {value, selected: value === chosen}, label)),
  );
}

export const labelled = (label, control, size = '') =>
  el('label', {class: `entry ${size}`}, el('span', {}, label), control);

export const entries = (...children) => el('div', {class: 'entries'}, children);

export const step = (title, ...children) => el('section', {class: 'card'}, el('h2', {}, title), children);

/** The inputs within a node that are filled in and not hidden, by name. */
export function valuesIn(node) {
  const filled = [...node.querySelectorAll('[name]')].filter(
    control => control.value !== '' && !control.closest('[hidden]') && (control.type !== 'checkbox' || control.checked),
  );
  return Object.fromEntries(filled.map(control => [control.name, control.value]));
}

/** The first input on show that must be filled in and is not. */
export const firstMissing = node =>
  [...node.querySelectorAll('[required]')].find(control => control.value === '' && !control.closest('[hidden]'));

export const shortNumber = value => {
  if (typeof value !== 'number') return String(value);
  const size = Math.abs(value);
  return size >= 1e10 || (size > 0 && size < 1e-4) ? value.toExponential(1) : String(Number(value.toFixed(4)));
};
