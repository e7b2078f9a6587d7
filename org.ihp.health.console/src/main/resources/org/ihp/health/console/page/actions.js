// What an operator can change, and the questions asked first.

import {refreshSoon} from './app.js';
import {button, byId, el, present, quiet, say, show} from './dom.js';
import {get, known, plantTime, post} from './source.js';
import {count, HEALTH_KINDS, iso, millis, MINUTE, periodName, periodOf, zoneName} from './words.js';

const SHELVES = [
  ['4 hours', 4],
  ['1 day', 24],
  ['1 week', 7 * 24],
  ['30 days', 30 * 24],
];
const MOST_NOTE_LENGTH = 1000;

/** Opens a form. `submit` takes its fields; if that throws, the form stays with the reason and with what was typed. */
function ask(title, body, verb, submit) {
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

const newRequestId = () => `page-${crypto.getRandomValues(new Uint32Array(3)).join('-')}`;

async function change(route, fields, done) {
  await post(route, {plant: known.plant.plant, ...fields});
  say(done);
  refreshSoon();
}

export const changeAtOnce = (route, fields, done) => change(route, fields, done).catch(error => say(error.message));

/** One id for the form, so that sending it again after a lost answer does not make the change twice. */
function askToChange({title, body, verb, route, fields, done}) {
  const id = newRequestId();
  const note = el(
    'label',
    {},
    `Note, recorded under the name ${known.viewer.user} (optional)`,
    el('textarea', {name: 'why', rows: 2, maxlength: MOST_NOTE_LENGTH}),
  );
  return ask(title, [body, note], verb, typed => change(route, {...fields, ...typed, id}, done));
}

const askToAcknowledge = event =>
  askToChange({
    title: 'Acknowledge this event',
    body: el('p', {}, 'This tells others that someone has seen it. The monitor goes on watching.'),
    verb: 'Acknowledge',
    route: 'acknowledge',
    fields: {event: event.id},
    done: 'Acknowledged.',
  });

const askToShelve = event =>
  askToChange({
    title: 'Shelve this event',
    body: [
      el('p', {}, 'It stays on this page, but is silenced for a while: until a part arrives, say.'),
      el(
        'label',
        {},
        'For ',
        el(
          'select',
          {name: 'hours'},
          SHELVES.map(([name, hours]) => el('option', {value: hours, selected: hours === 24}, name)),
        ),
      ),
    ],
    verb: 'Shelve',
    route: 'shelve',
    fields: {event: event.id},
    done: 'Shelved.',
  });

const askToMarkAsFault = event =>
  askToChange({
    title: 'Mark as a real fault',
    body: el(
      'p',
      {},
      'The readings of this event will be kept out of all training, so that they are never learnt as normal.',
    ),
    verb: 'Mark as a real fault',
    route: 'fault',
    fields: {event: event.id},
    done: 'Marked as a real fault.',
  });

export const askToRollBack = model =>
  askToChange({
    title: `Use model version ${model.version}`,
    body: el(
      'p',
      {},
      `Version ${model.version} will judge the plant from the next reading on, and what other versions ` +
        'have learnt will count as unusual again. No version is deleted.',
    ),
    verb: `Use version ${model.version}`,
    route: 'rollback',
    fields: {version: model.version},
    done: `Version ${model.version} is in use.`,
  });

export const askToRetrain = () =>
  askToChange({
    title: 'Learn again from recent history',
    body: el(
      'p',
      {},
      'The latest readings will become the new normal, so do this only if the plant has been running well. ' +
        'Periods marked as a real fault are left out. Monitoring goes on meanwhile, and you can roll back.',
    ),
    verb: 'Learn again',
    route: 'retrain',
    fields: {},
    done: 'Training has been queued.',
  });

/** @param subject an event's id, or a period */
export async function askToConfirm(subject) {
  const effect = el('div', {'aria-live': 'polite'}, el('p', {}, 'Working out what this would change…'));
  const go = askToChange({
    title: 'Confirm as normal',
    body: effect,
    verb: 'Learn this as normal',
    route: 'confirm',
    fields: subject,
    done: 'The monitor is learning this as normal.',
  });
  go.disabled = true;
  try {
    const preview = await get('preview', {plant: known.plant.plant, ...subject});
    effect.replaceChildren(
      ...present([
        preview.objection && el('p', {class: 'notice'}, el('b', {}, 'Warning: '), preview.objection),
        el('p', {}, `${periodName(periodOf(preview.period))} has ${count(preview.samples, 'usable reading')}.`),
        preview.changes.length > 0 && [
          el('p', {}, el('b', {}, 'What would change')),
          el(
            'ul',
            {},
            preview.changes.map(each => el('li', {}, each)),
          ),
        ],
        preview.objection &&
          el(
            'label',
            {},
            el('input', {type: 'checkbox', name: 'force', value: 'true', required: true}),
            ' I have checked the plant. Learn this despite the warning.',
          ),
      ]),
    );
    go.disabled = false;
  } catch (error) {
    show(effect, el('p', {class: 'notice'}, error.message));
  }
}

export function askForPeriod(period, bounds, chosen) {
  const local = time => iso(time - new Date(time).getTimezoneOffset() * MINUTE).slice(0, 16);
  const field = (label, name) =>
    el(
      'label',
      {},
      `${label} `,
      el('input', {type: 'datetime-local', name, value: local(period[name]), required: true}),
    );
  ask(
    'Show a period',
    [quiet(`History covers ${periodName(bounds)} (${zoneName()}).`), field('From', 'from'), field('To', 'to')],
    'Show',
    typed => {
      if (!(millis(typed.from) < millis(typed.to))) throw new Error('The period must end after it starts.');
      chosen(periodOf(typed));
    },
  );
}

export const isShelved = event => event.shelved_until !== null && millis(event.shelved_until) > plantTime();

export function eventButtons(event) {
  if (!known.viewer.may_change) return [];
  const undecided = HEALTH_KINDS.includes(event.kind) && event.verdict === 'none';
  return [
    !event.acknowledged && button('Acknowledge…', () => askToAcknowledge(event)),
    !event.cleared &&
      (isShelved(event)
        ? button('Unshelve', () => changeAtOnce('shelve', {event: event.id, hours: 0}, 'No longer shelved.'))
        : button('Shelve…', () => askToShelve(event))),
    undecided && button('Confirm as normal…', () => askToConfirm({event: event.id})),
    undecided && button('Mark as a real fault…', () => askToMarkAsFault(event)),
  ];
}
