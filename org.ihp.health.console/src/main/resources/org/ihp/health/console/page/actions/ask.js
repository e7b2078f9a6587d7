// The questions that the page asks before it changes anything.

import {button, byId, el, quiet, say} from '../dom.js';
import {known, post, refreshSoon} from '../source.js';
import {iso, millis, MINUTE, periodName, periodOf, zoneName} from '../words.js';

const MOST_NOTE_LENGTH = 1000;

/** Opens a form. `submit` takes its fields; if that throws, the form stays with the reason and with what was typed. */
export function ask(title, body, verb, submit) {
  const dialog = byId('ask');
  const failure = el('p', {class: 'notice', role: 'alert', hidden: true});
  const go = el('button', {class: 'primary'}, verb);
  const form = el(
    'form',
    {},
    el('h2', {id: 'ask-title'}, title),
    body,
    failure,
    el(
      'div',
      {class: 'buttons'},
      go,
      button('Cancel', () => dialog.close()),
    ),
  );
  form.onsubmit = async event => {
    event.preventDefault();
    go.disabled = true;
    try {
      await submit(Object.fromEntries(new FormData(form)));
      if (form.isConnected) dialog.close();
    } catch (error) {
      failure.textContent = error.message;
      failure.hidden = false;
    }
    go.disabled = false;
  };
  dialog.replaceChildren(form);
  dialog.showModal();
  return go;
}

export const newRequestId = () => `page-${crypto.getRandomValues(new Uint32Array(3)).join('-')}`;

async function change(route, fields, done) {
  await post(route, {plant: known.plant.plant, ...fields});
  say(done);
  refreshSoon();
}

export const changeAtOnce = (route, fields, done) => change(route, fields, done).catch(error => say(error.message));

export const noteField = () =>
  el(
    'label',
    {},
    `Note, recorded under the name ${known.viewer.user} (optional)`,
    el('textarea', {name: 'why', rows: 2, maxlength: MOST_NOTE_LENGTH}),
  );

/** One id for the form, so that sending it again after a lost answer does not make the change twice. */
export function askToChange({title, body, verb, route, fields, done, convert = typed => typed}) {
  const id = newRequestId();
  return ask(title, [body, noteField()], verb, typed => change(route, {...fields, ...convert(typed), id}, done));
}

/** Fields for a period in the browser's zone; `typedPeriod` reads them. */
export function periodInputs(period) {
  const local = time => iso(time - new Date(time).getTimezoneOffset() * MINUTE).slice(0, 16);
  const field = (label, name) =>
    el(
      'label',
      {},
      `${label} `,
      el('input', {type: 'datetime-local', name, value: local(period[name]), required: true}),
    );
  return [field('From', 'from'), field('To', 'to')];
}

export function typedPeriod(typed) {
  if (!(millis(typed.from) < millis(typed.to))) throw new Error('The period must end after it starts.');
  return periodOf(typed);
}

export const historyNote = bounds => quiet(`History covers ${periodName(bounds)} (${zoneName()}).`);

export const askForPeriod = (period, bounds, chosen) =>
  ask('Show a period', [historyNote(bounds), periodInputs(period)], 'Show', typed => chosen(typedPeriod(typed)));
