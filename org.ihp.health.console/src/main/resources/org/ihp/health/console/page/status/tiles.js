// The second question: which unit, and how badly?

import {byId, el, show, svg, toggle} from '../dom.js';
import {capacityDays, LONGEST_JOINED_GAP} from '../health/days.js';
import {known} from '../source.js';
import {CONDITIONS, DAY, shortDateName, wholePercent} from '../words.js';
import {doubtAbout, eventAbout, hasFailed, isWeakening, partsOf, rangeName, toneOf} from './verdict.js';

/** For a problem that the capacity does not show. */
const CAUSES = {
  stopped: 'Not heating',
  standstill: 'Does not run',
  cycling: 'Starts too often',
  flow: 'Low water flow',
  thermometer: 'Check sensors',
  'weather-or-wear': 'Weather or wear',
  behaviour: 'Runs unusually',
  level: 'New temperatures',
};
const BACKDROP = {width: 100, height: 30, top: 1.2};

function tileNote(plant, part) {
  const event = eventAbout(plant, part);
  if (event?.recovering) return 'Recovering';
  if (event && part.at < 0 && event.unit !== null) return `See ${event.unit}`;
  if (event && event.cause in CAUSES) return CAUSES[event.cause];
  if (hasFailed(plant, part)) return 'Failed';
  if (part.fails_by !== null) return `Fails by ${shortDateName(part.fails_by)}`;
  if (event) return CONDITIONS[event.kind].name;
  return isWeakening(part) ? 'Weak' : '';
}

/** The part's capacity over the last year. All tiles share their scales. */
function backdrop(part) {
  const {width, height, top} = BACKDROP;
  const {times, capacity} = capacityDays(part);
  const end = times.at(-1);
  const start = Math.max(end - 365 * DAY, Math.min(times[0], end - 7 * DAY));
  const x = day => ((width * (times[day] - start)) / (end - start)).toFixed(1);
  const y = share => (height * (1 - Math.min(share, top) / top)).toFixed(1);
  const runs = [];
  times.forEach((time, day) => {
    if (time < start || capacity[day] === null) return;
    if (!(time - times[runs.at(-1)?.at(-1)] <= LONGEST_JOINED_GAP)) runs.push([]);
    runs.at(-1).push(day);
  });
  return svg(
    'svg',
    {class: 'backdrop', viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none', 'aria-hidden': 'true'},
    runs.map(run => {
      const line = run.map(day => `${x(day)},${y(capacity[day])}`).join(' ');
      return [
        svg('polygon', {points: `${x(run[0])},${height} ${line} ${x(run.at(-1))},${height}`}),
        svg('polyline', {points: line}),
      ];
    }),
  );
}

/** A part that does not run gives nothing, whatever it gave when it last ran. */
function figuresOf(plant, part) {
  if (part.capacity === null) return ['–', 'not judged'];
  const share = `${wholePercent(part.capacity)}%`;
  const event = eventAbout(plant, part);
  const idle =
    event &&
    !event.recovering &&
    (event.cause === 'stopped' || (event.cause === 'standstill' && event.unit === part.unit));
  return idle ? ['–', `was ${share}`] : [share, rangeName(part)];
}

function tile(plant, part, chosen, choose) {
  const [share, range] = figuresOf(plant, part);
  return el(
    'li',
    {},
    toggle(
      [
        backdrop(part),
        el('span', {class: 'name'}, el('bdi', {}, part.name)),
        el('span', {class: 'figures'}, el('span', {class: 'share'}, share), ' ', el('span', {class: 'range'}, range)),
        el('span', {class: 'note'}, tileNote(plant, part)),
      ],
      part.at === chosen?.at,
      () => choose(part.at),
      {class: `tile ${toneOf(plant, part)}`, title: part.name},
    ),
  );
}

export function drawTiles(chosen, choose) {
  const {plant} = known;
  const parts = partsOf(plant);
  byId('units').hidden = parts.length === 0;
  show(
    byId('units'),
    parts.length > 0 && [
      el(
        'div',
        {class: 'caption'},
        el('h2', {}, 'Capacity'),
        el('span', {class: 'quiet'}, doubtAbout(plant) ?? 'Share of the learnt output, with its likely range'),
      ),
      el(
        'ul',
        {class: 'tiles'},
        parts.map(part => tile(plant, part, chosen, choose)),
      ),
    ],
  );
}
