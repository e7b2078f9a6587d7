// One role's row: where its value is, and what it reads now.

import {button, el, show} from '../dom.js';
import {sentence} from '../words.js';
import {entries, input, labelled, select, shortNumber, valuesIn} from './inputs.js';

const NUMBER = ['table', 'address', 'data.type', 'scale'];
const TEMPERATURE = {unit: ' °C', main: NUMBER, usual: {scale: '0.1'}};

/** @type {Record<string, any>} */
export const ROLES = {
  inlet: {...TEMPERATURE, title: 'Inlet', hint: 'water going into the heat pumps'},
  outlet: {...TEMPERATURE, title: 'Outlet', hint: 'water coming out of them'},
  unit: {title: 'Unit on/off', hint: 'whether one heat pump runs', main: ['table', 'address', 'bit']},
  outdoor: {...TEMPERATURE, title: 'Outdoor temperature', hint: 'air, or the ground loop'},
  power: {title: 'Electric power', hint: 'all units together', unit: ' kW', main: NUMBER},
  flow: {title: 'Water flow', hint: 'through the units', unit: ' l/min', main: NUMBER},
  mode: {title: 'Mode', hint: 'a code for heating, hot water or defrost', main: ['table', 'address', 'data.type']},
};

const LABELS = {'data.type': 'Type', 'unit.id': 'Unit id, if different'};
const labelOf = id => LABELS[id] ?? id[0].toUpperCase() + id.slice(1).replaceAll('.', ' ');

function registerEntry({id, help, usual, choices}, role) {
  const value = ROLES[role].usual?.[id];
  const control =
    choices.length > 0
      ? select(id, choices, usual)
      : input(id, {
          value,
          placeholder: id === 'unit.id' ? null : usual,
          inputmode: id === 'address' ? 'numeric' : null,
          required: id === 'address',
        });
  control.title = help;
  return labelled(labelOf(id), control, 'narrow');
}

/** `actions` has `find(row)`, `swap()` and, for a row that may go, `remove(row)`. */
export function channelRow(role, name, registerFields, actions) {
  const {title, hint, main, unit = ''} = ROLES[role];
  const entryOf = field => registerEntry(field, role);
  const registers = entries(
    role === 'unit' && labelled('Name', input('name', {value: name, maxlength: 60, required: true})),
    main.map(id => entryOf(registerFields.find(field => field.id === id))),
    button('Find', () => actions.find(row), {'aria-label': `Find the register of ${title}`}),
  );
  const more = el(
    'details',
    {},
    el('summary', {class: 'quiet'}, 'More'),
    entries(registerFields.filter(({id}) => !main.includes(id)).map(entryOf)),
  );
  const ofAsset = entries();
  const value = el('output', {class: 'value', 'aria-live': 'off', 'aria-label': `${title} now`});
  const remarks = el('div', {class: 'remarks'});
  const node = el(
    'div',
    {class: 'channel', role: 'group', 'aria-label': title, 'data-role': role},
    el(
      'div',
      {class: 'what'},
      el('h3', {}, title),
      el('span', {class: 'quiet'}, hint),
      actions.remove && button('Remove', () => actions.remove(row), {class: 'remove'}),
    ),
    el('div', {class: 'where'}, registers, more, ofAsset),
    value,
    remarks,
  );
  const controls = () => [...node.querySelectorAll('.where [name]')].filter(each => !each.closest('[hidden]'));

  const row = {
    role,
    node,
    fields: () => ({role, ...valuesIn(node.querySelector('.where'))}),
    entered: () => Object.fromEntries(controls().map(control => [control.name, control.value])),
    enter(values) {
      for (const control of controls()) control.value = values[control.name] ?? control.value;
    },
    useAsset(asset) {
      registers.hidden = more.hidden = asset !== null;
      const choices = [['', 'choose'], ...(asset?.channels ?? [])];
      const channel = Object.assign(select('name', choices, role), {required: true});
      ofAsset.replaceChildren(...(asset ? [labelled('Channel', channel, 'wide')] : []));
    },
    /** Without an answer it shows no value, and never an old one. */
    showAnswer(answer) {
      const {failure, findings = []} = answer ?? {};
      const read = answer?.value === undefined ? '–' : shortNumber(answer.value) + unit;
      value.textContent = answer?.state ? `${answer.state} (${read})` : read;
      node.classList.toggle('doubtful', Boolean(failure) || findings.length > 0);
      const blamed = [...findings.map(({field}) => field), failure && 'address'];
      for (const control of controls()) control.setAttribute('aria-invalid', String(blamed.includes(control.name)));
      if (more.querySelector('[aria-invalid=true]')) more.open = true;
      show(
        remarks,
        failure && el('p', {class: 'notice'}, sentence(failure)),
        findings.map(({field, message}) =>
          el('p', {class: 'notice'}, message, ' ', field === 'channel' && button('Swap them', actions.swap)),
        ),
      );
    },
  };
  return row;
}
