// The answers at a glance: is it healthy, since when, what to do, and is data arriving.

import {changeAtOnce, eventButtons} from './actions.js';
import {eventView, refreshSoon} from './app.js';
import {button, byId, el, say, show, toggle} from './dom.js';
import {compareButton, eventTags, FIRST_EVENTS} from './events.js';
import {known, plantTime, post, REPORT} from './source.js';
import {FIRST_CHANNELS} from './timeline.js';
import {
  ago,
  capital,
  channelName,
  conditionLabel,
  count,
  DAY,
  fullTime,
  lengthName,
  millis,
  periodName,
  periodOf,
  progressBar,
  valueName,
} from './words.js';

const JOBS = {
  train: 'Training',
  confirm: 'Learning a confirmed pattern',
  refine: 'Refining a confirmed pattern',
  'load-history': 'Loading history',
  'install-model': 'Installing a model',
};
const TOPICS = {
  settings: 'Settings',
  action: 'Settings',
  data: 'Why data is missing',
  storage: 'Storage',
  model: 'Model',
  training: 'Training',
  package: 'Model package',
};

function sinceWhen(plant) {
  const since = millis(plant.since);
  return `since ${fullTime(since)}${REPORT ? '' : ` (${ago(since, millis(plant.time))})`}`;
}

/** What to check is what the reader came for, so it stands out from the figures before it. */
export function withAdvice(summary) {
  const advice = /[.:] (check .*?(?:\.(?= )|$))/i.exec(summary);
  if (!advice) return summary;
  const start = advice.index + 2;
  return [summary.slice(0, start), el('b', {}, advice[1]), summary.slice(start + advice[1].length)];
}

function dataFact(plant) {
  if (plant.last_data === null) return 'None yet';
  const last = millis(plant.last_data);
  const interval = plant.layout.interval_seconds * 1000;
  return plantTime() - last <= 2.5 * interval
    ? `Arriving every ${lengthName(interval).replace(/^1 /, '')}`
    : `Stopped ${ago(last, plantTime())}`;
}

function facts(plant) {
  const {layout, latest} = plant;
  if (REPORT) {
    return [
      plant.span && ['Log', periodName(periodOf(plant.span))],
      ['Events', known.details.events.length + REPORT.events_left_out],
    ];
  }
  const fresh =
    latest &&
    plantTime() - millis(latest.timestamp) <= 2500 * layout.interval_seconds &&
    latest.values.some(value => value !== null);
  const pattern = fresh && known.details.patterns.find(each => each.number === latest.pattern);
  return [
    ['Data', dataFact(plant)],
    ...(fresh
      ? latest.values.slice(0, FIRST_CHANNELS).map((value, at) => [channelName(layout, at), valueName(layout, value)])
      : []),
    fresh &&
      latest.units.some(state => state !== null) && [
        'Units running',
        `${latest.units.filter(Boolean).length} of ${latest.units.length}`,
      ],
    pattern && ['Pattern', capital(pattern.name)],
  ];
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
      plant.phase === 'monitoring' &&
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

export function drawStatus() {
  const {plant} = known;
  const event = plant.open_events.find(each => each.kind === plant.condition);
  const others = plant.open_events.filter(each => each !== event);
  show(
    byId('status'),
    el(
      'div',
      {class: `card banner ${plant.condition}`},
      el(
        'div',
        {class: 'headline'},
        el('h2', {'aria-live': 'polite'}, conditionLabel(plant.condition)),
        el('span', {}, REPORT ? 'at the end of the log, ' : '', sinceWhen(plant)),
      ),
      el('p', {class: 'summary'}, withAdvice(plant.summary)),
      el('div', {}, learningBar(plant)),
      el(
        'div',
        {},
        plant.problems
          .filter(problem => !plant.summary.includes(problem.message))
          .map(problem => el('p', {class: 'notice'}, el('b', {}, `${TOPICS[problem.topic]}: `), problem.message)),
      ),
      el(
        'div',
        {class: 'buttons'},
        event && [event.kind !== 'no-data' && compareButton(event), eventButtons(event), eventTags(event).slice(1)],
      ),
      el(
        'div',
        {},
        others.length > 0 &&
          el(
            'p',
            {class: 'buttons'},
            'Also open: ',
            others
              .slice(0, FIRST_EVENTS)
              .map(other => button(conditionLabel(other.kind), () => eventView.open(other.id))),
          ),
      ),
      el('div', {}, jobNotices(plant)),
      el(
        'dl',
        {class: 'facts'},
        facts(plant)
          .filter(Boolean)
          .map(([name, value]) => el('div', {}, el('dt', {}, name), el('dd', {}, value))),
      ),
    ),
  );
}

export function drawControls() {
  const apply = control => () =>
    post('controls', {control: control.id}).then(
      () => {
        say(control.description);
        refreshSoon();
      },
      error => say(error.message),
    );
  byId('demo').hidden = known.controls.length === 0;
  show(
    byId('demo'),
    el(
      'div',
      {class: 'buttons'},
      el('b', {}, 'Simulated plant:'),
      known.controls.map(control =>
        toggle(control.label, control.active, apply(control), {title: control.description}),
      ),
    ),
  );
}

export function drawOverview() {
  const {plants} = known.viewer;
  const sought = byId('find').value.trim().toLowerCase();
  const fine = plant => ['healthy', 'learning'].includes(plant.condition) && plant.problems.length === 0;
  const troubled = plants.filter(plant => !fine(plant)).length;
  byId('find').hidden = plants.length <= 6 && !sought;
  show(
    byId('tally'),
    plants.length === 0
      ? 'No plant is monitored yet'
      : `${count(plants.length, 'plant')}: ${troubled || 'none'} ${troubled > 1 ? 'need' : 'needs'} attention`,
  );
  show(
    byId('plants'),
    plants.length === 0 &&
      el(
        'li',
        {class: 'card'},
        "In Kura's console, press + beside Services and add a component of the factory org.ihp.msfa.Monitor.",
      ),
    plants
      .filter(plant => `${plant.name}\n${plant.plant}`.toLowerCase().includes(sought))
      .map(plant =>
        el(
          'li',
          {},
          el(
            'a',
            {class: `card banner ${plant.condition}`, href: `#${new URLSearchParams({plant: plant.plant})}`},
            el('h3', {}, plant.name),
            el('div', {}, conditionLabel(plant.condition), ' ', el('span', {class: 'quiet'}, sinceWhen(plant))),
            plant.condition !== 'healthy' && el('p', {}, plant.summary),
            plant.condition === 'learning' && progressBar(plant.progress, 'Learning'),
            plant.problems
              .filter(problem => !plant.summary.includes(problem.message))
              .map(problem => el('p', {class: 'notice'}, problem.message)),
          ),
        ),
      ),
  );
}
