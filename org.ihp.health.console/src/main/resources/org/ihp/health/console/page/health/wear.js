// How hard each unit works, beside its own past.

import {byId, el, quiet, show} from '../dom.js';
import {known} from '../source.js';
import {partsOf} from '../status/verdict.js';

const WORK = [
  ['running_hours', 'Hours running'],
  ['starts', 'Starts'],
  ['defrosts', 'Defrosts'],
];

function workCell(part, name) {
  const [recent, usual] = [part[name], part[`usual_${name}`]];
  if (recent === null) return el('td', {}, '–');
  return el(
    'td',
    {},
    el('b', {}, recent.toFixed(1)),
    usual !== null && el('span', {class: 'quiet'}, ` usual\u00a0${usual.toFixed(1)}`),
  );
}

export function drawWear() {
  const parts = partsOf(known.plant).filter(part => part.running_hours !== null);
  const columns = WORK.filter(([name]) => parts.some(part => part[name] !== null));
  byId('wear').hidden = parts.length === 0;
  show(
    byId('wear'),
    el('h2', {}, 'Wear'),
    quiet("An average day of the last week, beside the unit's own past. These figures also change with the season."),
    el(
      'table',
      {},
      el(
        'thead',
        {},
        el(
          'tr',
          {},
          el('th', {scope: 'col'}, 'Unit'),
          columns.map(([, title]) => el('th', {scope: 'col'}, title)),
        ),
      ),
      el(
        'tbody',
        {},
        parts.map(part =>
          el(
            'tr',
            {},
            el('th', {scope: 'row'}, part.name),
            columns.map(([name]) => workCell(part, name)),
          ),
        ),
      ),
    ),
  );
}
