// The rows of all roles, and the buttons that add the optional ones.

import {button, el, quiet, show} from '../dom.js';
import {channelRow, ROLES} from './channel.js';
import {registerFinder} from './finder.js';
import {entries, input, labelled, step, valuesIn} from './inputs.js';

const MOST_UNITS = 32;

export function channelsStep(registerFields, onChange) {
  const list = el('div');
  const adders = el('div', {class: 'buttons'});
  const onValues = entries(
    labelled('Values that mean on', input('unit.on.values', {placeholder: 'any but 0'}), 'wide'),
  );
  const finder = registerFinder(onChange);
  const node = step(
    '3. Channels',
    list,
    onValues,
    quiet(
      'Two thermometers are enough. With each unit’s on/off, a warning names the unit. With the outdoor temperature, cold weather is not taken for a fault.',
    ),
    adders,
  );
  const rows = [];
  let asset = null;

  function swap() {
    const [inlet, outlet] = [rows[0].entered(), rows[1].entered()];
    rows[0].enter(outlet);
    rows[1].enter(inlet);
    onChange();
  }

  function remove(row) {
    rows.splice(rows.indexOf(row), 1);
    row.node.remove();
    drawAdders();
    onChange();
  }

  function add(role) {
    const units = rows.filter(row => row.role === 'unit');
    const needed = role === 'inlet' || role === 'outlet';
    const row = channelRow(role, `Unit-${units.length + 1}`, registerFields, {
      find: finder.openAt,
      swap,
      remove: needed ? null : remove,
    });
    row.useAsset(asset);
    row.showAnswer(null);
    if (role === 'unit' && units.length > 0 && !asset) row.enter({table: units.at(-1).entered().table});
    rows.push(row);
    list.append(row.node);
    drawAdders();
    return row;
  }

  function drawAdders() {
    const count = role => rows.filter(row => row.role === role).length;
    const addAndFocus = role => {
      add(role).node.querySelector('.where > :not([hidden]) [name]').focus();
      onChange();
    };
    onValues.hidden = count('unit') === 0;
    show(
      adders,
      Object.keys(ROLES)
        .filter(role => count(role) < (role === 'unit' ? MOST_UNITS : 1))
        .map(role => button(`+ ${ROLES[role].title}`, () => addAndFocus(role))),
    );
  }

  add('inlet');
  add('outlet');
  node.addEventListener('input', onChange);
  return {
    node,
    finder,
    fields: () => ({
      ...valuesIn(onValues),
      ...Object.fromEntries(
        rows.flatMap((row, at) => Object.entries(row.fields()).map(([name, value]) => [`${at}.${name}`, value])),
      ),
    }),
    useAsset(chosen) {
      if (chosen === asset) return;
      asset = chosen;
      finder.close();
      for (const row of rows) row.useAsset(asset);
    },
    showAnswers: answers => rows.forEach((row, at) => row.showAnswer(answers[at])),
  };
}
