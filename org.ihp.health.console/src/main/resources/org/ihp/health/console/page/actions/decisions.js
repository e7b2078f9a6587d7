// What a person can decide about an event or a model.

import {button, el, present, show} from '../dom.js';
import {get, known, plantTime} from '../source.js';
import {count, HEALTH_KINDS, millis, periodFields, periodName, periodOf} from '../words.js';
import {askToChange, changeAtOnce, historyNote, periodInputs, typedPeriod} from './ask.js';

const SHELVES = [
  ['4 hours', 4],
  ['1 day', 24],
  ['1 week', 7 * 24],
  ['30 days', 30 * 24],
];

export const askToAcknowledge = event =>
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
      'The readings of this event will be kept out of all training, so that they are never learnt as normal. You can undo this.',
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
        'Alarms and repaired faults are left out. Monitoring goes on meanwhile, and you can roll back.',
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

const askToUnmark = event =>
  askToChange({
    title: 'Undo the fault mark',
    body: el('p', {}, 'The event will no longer be marked as a real fault.'),
    verb: 'Undo the mark',
    route: 'unmark',
    fields: {event: event.id},
    done: 'The mark has been removed.',
  });

const askToRecordRepair = event =>
  askToChange({
    title: 'Record a repair',
    body: el(
      'p',
      {},
      'Do this once the work is done. The event closes, its readings are kept out of all training, and the monitor checks that the capacity has come back.',
    ),
    verb: 'Record the repair',
    route: 'repaired',
    fields: {event: event.id},
    done: 'The repair has been recorded.',
  });

export function askToRetrainOn(period) {
  askToChange({
    title: 'Learn from a period',
    body: [
      el('p', {}, 'Choose some weeks in which the plant ran well. They become the new normal. You can roll back.'),
      historyNote(periodOf(known.plant.span)),
      periodInputs(period),
    ],
    verb: 'Learn this period',
    route: 'retrain',
    fields: {},
    done: 'Training has been queued.',
    convert: typed => ({...typed, ...periodFields(typedPeriod(typed))}),
  });
}

export const isShelved = event => event.shelved_until !== null && millis(event.shelved_until) > plantTime();

export const repairButton = event =>
  known.viewer.may_change &&
  HEALTH_KINDS.includes(event.kind) &&
  ['none', 'real-fault'].includes(event.verdict) &&
  button('Repaired…', () => askToRecordRepair(event));

export function eventButtons(event) {
  if (!known.viewer.may_change) return [];
  const undecided = HEALTH_KINDS.includes(event.kind) && event.verdict === 'none';
  return [
    !event.acknowledged && button('Acknowledge…', () => askToAcknowledge(event)),
    !event.cleared &&
      (isShelved(event)
        ? button('Unshelve', () => changeAtOnce('shelve', {event: event.id, hours: 0}, 'No longer shelved.'))
        : button('Shelve…', () => askToShelve(event))),
    repairButton(event),
    undecided && button('Confirm as normal…', () => askToConfirm({event: event.id})),
    undecided && button('Mark as a real fault…', () => askToMarkAsFault(event)),
    event.verdict === 'real-fault' && button('Undo the fault mark…', () => askToUnmark(event)),
  ];
}
