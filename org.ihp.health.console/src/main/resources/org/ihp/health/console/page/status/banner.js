// The first question: is anything wrong?

import {changeAtOnce} from '../actions/ask.js';
import {button, byId, el, show} from '../dom.js';
import {known, plantTime, REPORT} from '../source.js';
import {ago, conditionLabel, count, DAY, fullTime, millis, progressBar} from '../words.js';
import {leadingEvent, topicName, verdictOf} from './verdict.js';

const PROVISIONAL = 'The model is provisional, so it finds only large faults.';
const JOBS = {
  train: 'Training',
  confirm: 'Learning a confirmed pattern',
  refine: 'Refining a confirmed pattern',
  'load-history': 'Loading history',
  'install-model': 'Installing a model',
  upgrade: 'Bringing the model up to date',
  backup: 'Making a backup',
  restore: 'Restoring a backup',
};

export function sinceWhen(plant) {
  const since = millis(plant.since);
  return `since ${fullTime(since)}${REPORT ? '' : ` (${ago(since, millis(plant.time))})`}`;
}

/** Work under way, and the last job if it has failed within a day. */
function jobNotices(plant) {
  const failed = (job, at) =>
    at === 0 &&
    job.state === 'failed' &&
    plantTime() - millis(job.finished) < DAY &&
    !plant.problems.some(problem => problem.message.includes(job.message));
  return plant.jobs.map((job, at) => {
    if (failed(job, at)) return el('p', {class: 'notice'}, el('b', {}, `${JOBS[job.kind]} failed: `), job.message);
    return (
      job.finished === null &&
      (plant.phase === 'monitoring' || job.kind !== 'train') &&
      el(
        'div',
        {class: 'notice'},
        el('b', {}, `${JOBS[job.kind]}: `),
        job.message,
        progressBar(job.progress, JOBS[job.kind]),
        known.viewer.may_change && button('Cancel', () => changeAtOnce('cancel', {job: job.id}, 'Cancelled.')),
      )
    );
  });
}

const learningBar = plant =>
  ['collecting', 'training'].includes(plant.phase) && [
    el(
      'p',
      {},
      el(
        'b',
        {},
        plant.phase === 'collecting' ? 'Step 1 of 2: collecting readings' : 'Step 2 of 2: training the model',
      ),
    ),
    progressBar(plant.progress, 'Learning'),
  ];

/** Each problem in a few words. The tasks give the monitor's whole message. */
export const problemList = plant =>
  plant.problems.length > 0 &&
  el(
    'ul',
    {class: 'problems'},
    plant.problems.map(problem => el('li', {}, topicName(problem))),
  );

export function drawBanner() {
  const {plant} = known;
  const {sign, text} = verdictOf(plant);
  const others = plant.open_events.filter(event => event !== leadingEvent(plant));
  show(
    byId('banner'),
    el(
      'div',
      {class: `card banner ${sign}`},
      el(
        'div',
        {class: 'headline'},
        el('h2', {'aria-live': 'polite'}, conditionLabel(sign)),
        sign === plant.condition && el('span', {class: 'since'}, REPORT && 'at the end of the log, ', sinceWhen(plant)),
        plant.provisional && el('span', {class: 'tag'}, 'Provisional'),
        others.length > 0 && el('span', {class: 'tag'}, `${count(others.length, 'more event')} open`),
      ),
      el('p', {class: 'summary'}, text),
      el('div', {}, problemList(plant), learningBar(plant)),
      el('div', {}, plant.provisional && !text.includes('provisional') && el('p', {class: 'provisional'}, PROVISIONAL)),
      el('div', {}, jobNotices(plant)),
    ),
  );
}
