// The events, with what people have noted on them.

import {eventButtons, isShelved} from '../actions/decisions.js';
import {button, byId, el, quiet, show} from '../dom.js';
import {known, plantTime, REPORT} from '../source.js';
import {signOf, summaryOf} from '../status/verdict.js';
import {capital, conditionLabel, count, fullTime, millis, MINUTE, shortTime} from '../words.js';

const FIRST_EVENTS = 4;
const LATEST_STEPS = 2;
const STEPS = {
  'marked-as-fault': 'Marked as a real fault',
  unmarked: 'Fault mark removed',
  confirmed: 'Confirmed as normal',
};

export function eventPeriod(event) {
  const from = millis(event.began);
  return {from, to: Math.max(from + MINUTE, event.cleared ? millis(event.cleared) : plantTime())};
}

export function eventTags(event) {
  const tag = text => el('span', {class: 'tag'}, text);
  return [
    event.cleared ? tag('Cleared') : el('span', {class: 'tag strong'}, 'Open'),
    event.acknowledged && tag('Acknowledged'),
    isShelved(event) && tag(`Shelved until ${shortTime(millis(event.shelved_until))}`),
    event.verdict === 'confirmed' && tag('Confirmed as normal'),
    event.verdict === 'repaired' && tag('Repaired'),
    event.verdict === 'real-fault' && tag('Real fault'),
  ];
}

export const eventTimes = event =>
  `Began ${fullTime(millis(event.began))}, raised ${shortTime(millis(event.raised))}` +
  (event.cleared ? `, cleared ${shortTime(millis(event.cleared))}` : '');

export const stepLine = step =>
  el(
    'li',
    {},
    `${fullTime(millis(step.time))}: ${STEPS[step.action] ?? capital(step.action)}`,
    step.by && [' by ', el('bdi', {}, step.by)],
    step.note && ['. ', el('bdi', {}, step.note)],
  );

function eventRow(event, open) {
  // Of the decisions without a note only the latest are listed. The event's own view has them all.
  const notes = event.steps
    .filter(step => step.by)
    .filter((step, at, all) => step.note || at >= all.length - LATEST_STEPS);
  return el(
    'li',
    {},
    el(
      'div',
      {class: 'tags'},
      conditionLabel(signOf(event)),
      eventTags(event),
      el('span', {class: 'quiet'}, eventTimes(event)),
    ),
    el('p', {}, summaryOf(known.plant, event)),
    el('ul', {class: 'notes'}, notes.map(stepLine)),
    el(
      'div',
      {class: 'buttons'},
      button('Compare with normal', () => open(event.id)),
      !event.cleared && eventButtons(event),
    ),
  );
}

export function drawEvents(open) {
  const {events} = known.details;
  const cleared = events.filter(event => event.cleared);
  const rows = some =>
    el(
      'ul',
      {class: 'rows'},
      some.map(event => eventRow(event, open)),
    );
  const older = cleared.slice(FIRST_EVENTS);
  show(
    byId('events'),
    el('h2', {}, 'Events'),
    events.length === 0
      ? el('p', {}, 'None.')
      : rows([...events.filter(event => !event.cleared), ...cleared.slice(0, FIRST_EVENTS)]),
    older.length > 0 && el('details', {}, el('summary', {}, count(older.length, 'older event')), rows(older)),
    REPORT?.events_left_out > 0 &&
      quiet(`${count(REPORT.events_left_out, 'older event')} left out; ihp replay --events lists all.`),
  );
}
