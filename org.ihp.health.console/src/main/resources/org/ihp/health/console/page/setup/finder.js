// A live table of registers, in which to pick the value that the PLC's own display shows.

import {button, el, quiet, show} from '../dom.js';
import {post} from '../source.js';
import {shortNumber} from './inputs.js';

const PAGE = 10;
const LAST_ADDRESS = 65535;

/** Registers that hold no float give one of an absurd size, which would only hide the right choice. */
const isNoise = value => value === '' || (value !== 0 && (Math.abs(value) < 1e-6 || Math.abs(value) > 1e10));

/** Opens under a row. `onChange` is called when it has changed the row, or wants new values. */
export function registerFinder(onChange) {
  const node = el('div', {class: 'finder'});
  let row = null;
  let from = 0;

  function close() {
    row = null;
    node.remove();
  }

  function turn(by) {
    from = Math.max(0, Math.min(LAST_ADDRESS, from + by));
    onChange();
  }

  function pick(address, {type, order}) {
    // A float carries its own decimal point.
    const scale = type === 'float32' && row.entered().scale === '0.1' ? '1' : undefined;
    row.enter({address: String(address), 'data.type': type, 'word.order': order, scale});
    close();
    onChange();
  }

  const draw = body =>
    show(
      node,
      quiet(
        "Unscaled values, live. Choose the one that the PLC's display shows: 469 may mean 46.9. To jump, enter an address above and press Find.",
      ),
      body,
      el(
        'div',
        {class: 'buttons'},
        button('Lower addresses', () => turn(-PAGE), {disabled: from === 0}),
        button('Higher addresses', () => turn(PAGE)),
        button('Close', close),
      ),
    );

  function table({from: first, columns, rows}) {
    const heading = ({type, order}) => (order === 'ABCD' ? type : `${type} ${order}`);
    const choice = (address, shown, column) =>
      button(shown, () => pick(address, column), {'aria-label': `${shown}, ${heading(column)} at address ${address}`});
    const cell = (address, value, column) =>
      el('td', {}, isNoise(value) ? '–' : choice(address, shortNumber(value), column));
    const head = el(
      'tr',
      {},
      el('th', {}, 'Address'),
      columns.map(column => el('th', {}, heading(column))),
    );
    const body = rows.map((cells, at) =>
      el(
        'tr',
        {},
        el('th', {scope: 'row'}, first + at),
        cells.map((value, of) => cell(first + at, value, columns[of])),
      ),
    );
    const hasFloats = rows.some(cells =>
      cells.some((value, of) => columns[of].type === 'float32' && value !== 0 && !isNoise(value)),
    );
    return [
      el('div', {class: 'scrolls'}, el('table', {}, el('thead', {}, head), el('tbody', {}, body))),
      hasFloats &&
        quiet('A float32 can show in both word orders, one row apart. Take the order that the manual gives.'),
    ];
  }

  return {
    close,
    openAt(chosen) {
      row = chosen;
      from = Math.min(LAST_ADDRESS, Math.max(0, Number.parseInt(row.entered().address, 10) || 0));
      row.node.append(node);
      draw(quiet('The table appears when the PLC answers.'));
      onChange();
    },
    async refresh(place) {
      if (!row?.node.isConnected) return;
      const {table: kind, 'unit.id': unit} = row.entered();
      try {
        draw(table(await post('setup/registers', {...place, ...(unit && {'unit.id': unit}), table: kind, from})));
      } catch (failure) {
        draw(el('p', {class: 'notice'}, failure.message));
      }
    },
  };
}
