// The third question: what to do, and by when?

import {askToAcknowledge, repairButton} from '../actions/decisions.js';
import {historyButton, testButton} from '../actions/transfers.js';
import {button, byId, el, present, show} from '../dom.js';
import {eventTags} from '../events/list.js';
import {known} from '../source.js';
import {dateName, DAY, millis} from '../words.js';
import {
  hasFailed,
  leadingEvent,
  losingPart,
  signOf,
  splitSummary,
  summaryOf,
  topicName,
  verdictOf,
  weakeningParts,
} from './verdict.js';

const TODAY = {days: 0, name: 'Today'};
const THIS_WEEK = {days: 7, name: 'Within a week'};
const NEXT_VISIT = {days: 1000, name: 'At the next visit'};
const WAIT = {days: 2000, name: 'Wait'};
const DEADLINES = {
  fault: TODAY,
  'no-data': TODAY,
  degradation: THIS_WEEK,
  sensor: THIS_WEEK,
  'new-pattern': NEXT_VISIT,
  recovering: WAIT,
};

/** Problems that keep the monitor from seeing a fault, or from telling anyone. */
const URGENT_TOPICS = ['data', 'driver', 'installation', 'model', 'storage', 'cloud', 'webhook'];
const CORRECT_THE_CHANNELS = "Correct the channels in Kura's console, under Drivers and Assets.";
const USUAL_ADVICE = {
  fault: 'Send someone to check the plant.',
  degradation: 'Plan a service visit.',
  'no-data': 'Check the PLC and its connection.',
  sensor: 'Check the sensor and its cable.',
  'new-pattern': 'Find out what has changed. If it was intended, confirm it as normal.',
  recovering: 'The plant is getting better. The event closes by itself if that lasts.',
};

function outlookDeadline(plant, part) {
  if (hasFailed(plant, part)) return TODAY;
  return {days: (millis(part.fails_by) - millis(plant.health.date)) / DAY, name: `Before ${dateName(part.fails_by)}`};
}

function outlookSentence(plant, part) {
  if (!part?.fails_by) return '';
  const name = part.at < 0 ? 'The plant' : part.name;
  if (hasFailed(plant, part)) return `${name} has lost 60% or more of its output.`;
  const weekly = 700 * part.loss_per_day;
  return `${name} loses about ${weekly.toFixed(weekly < 2 ? 1 : 0)}% of its output a week. At this rate it will have lost 60% by ${dateName(part.fails_by)}.`;
}

function eventTask(plant, event, open) {
  const sign = signOf(event);
  const {finding, advice} = splitSummary(summaryOf(plant, event));
  const part = event.recovering ? undefined : losingPart(plant, event);
  let deadline = DEADLINES[sign];
  if (sign === 'degradation' && part?.fails_by) deadline = outlookDeadline(plant, part);
  // A date far ahead is no comfort to a plant that already falls short.
  const short = part && sign === 'degradation' && plant.health?.reserve != null && plant.health.reserve < 1;
  if (short && deadline.days > THIS_WEEK.days) deadline = THIS_WEEK;
  return {
    sign,
    deadline,
    lead: event !== leadingEvent(plant) && finding,
    text: [
      event.unit !== null && !advice.includes(event.unit) && [el('bdi', {}, event.unit), ': '],
      (!event.recovering && advice) || USUAL_ADVICE[sign],
    ],
    reason: [outlookSentence(plant, part), short && ' The units no longer cover the busiest hours.'],
    buttons: [
      !event.acknowledged && known.viewer.may_change && button('Acknowledge…', () => askToAcknowledge(event)),
      repairButton(event),
      button('Details', () => open(event.id)),
      eventTags(event).slice(1),
    ],
  };
}

function problemTask(plant, problem) {
  const inBanner = verdictOf(plant).text.includes(problem.message);
  return {
    sign: 'attention',
    deadline: URGENT_TOPICS.includes(problem.topic) ? TODAY : THIS_WEEK,
    text: problem.topic === 'installation' ? CORRECT_THE_CHANNELS : `${topicName(problem)}.`,
    reason: inBanner ? 'The message at the top says what to check.' : problem.message,
  };
}

function tasksOf(plant, open) {
  const warnings = known.details.models.find(model => model.active)?.provenance.warnings ?? [];
  const told = text =>
    (plant.provisional && text.includes('provisional')) ||
    plant.problems.some(problem => problem.message.includes(text));
  return [
    ...plant.open_events.map(event => eventTask(plant, event, open)),
    ...plant.problems.map(problem => problemTask(plant, problem)),
    ...weakeningParts(plant).map(part => ({
      sign: 'watch',
      deadline: part.fails_by ? outlookDeadline(plant, part) : NEXT_VISIT,
      text: `Have ${part.at < 0 ? 'the plant' : part.name} checked.`,
      reason: outlookSentence(plant, part),
    })),
    ...warnings
      .filter(warning => !told(warning))
      .map(warning => ({sign: 'unknown', deadline: {days: 3000, name: 'Starting point'}, reason: warning})),
  ].sort((one, other) => one.deadline.days - other.deadline.days);
}

const WITHOUT_TASKS = {
  healthy: 'Nothing needs doing.',
  off: 'Nothing, if the plant is meant to be off.',
  learning: 'Let the plant run as usual. The monitor starts to judge by itself.',
  'cannot-judge': 'Do not rely on the monitor for now: it cannot tell whether the plant is healthy.',
  recovering: 'Wait. The monitor is checking that the plant has recovered.',
  unconfigured: "Choose the plant's asset and channels in the monitor's settings.",
};

export function drawTasks(open) {
  const {plant} = known;
  const tasks = tasksOf(plant, open);
  const calm = plant.condition === 'healthy' ? tasks.length === 0 : tasks.every(task => task.sign === 'unknown');
  show(
    byId('tasks'),
    el('h2', {}, 'What to do'),
    el('div', {}, calm && el('p', {}, WITHOUT_TASKS[plant.condition] ?? 'Read the message at the top.')),

    el(
      'ul',
      {class: 'rows'},
      tasks.map(task =>
        el(
          'li',
          {class: `task ${task.sign}`},
          el('span', {class: 'when'}, task.deadline.name),
          el(
            'div',
            {},
            task.lead && el('p', {}, task.lead),
            task.text && el('p', {class: 'advice'}, task.text),
            present([task.reason]).length > 0 && el('p', {}, task.reason),
            task.buttons && el('div', {class: 'buttons'}, task.buttons),
          ),
        ),
      ),
    ),
    el('div', {class: 'buttons'}, plant.phase === 'collecting' && [historyButton(), testButton()]),
  );
}
