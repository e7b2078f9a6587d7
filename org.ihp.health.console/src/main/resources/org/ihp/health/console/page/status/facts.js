// The plant in a few figures. What cannot be measured is left out.

import {FIRST_CHANNELS, OPTIONAL} from '../charts/readings.js';
import {byId, el, present, show} from '../dom.js';
import {known, plantTime, REPORT} from '../source.js';
import {ago, calendarDay, channelName, count, lengthName, millis, valueName, wholePercent} from '../words.js';
import {doubtAbout} from './verdict.js';

/** None while the tiles are in doubt: a plant that has stopped has no reserve. */
function healthFacts(plant) {
  const {health} = plant;
  if (!health || doubtAbout(plant)) return [];
  const extra = Math.round(health.extra_kwh_per_day);
  return [
    health.reserve !== null && [
      'Reserve',
      `Covers ${wholePercent(health.reserve)}% of peak demand`,
      health.reserve < 1
        ? 'Falls short in the busiest hours'
        : health.could_lose_one
          ? 'Could lose one more unit'
          : 'Cannot lose a unit',
    ],
    health.efficiency !== null && [
      'Efficiency',
      `${wholePercent(health.efficiency)}% of what was learnt`,
      extra > 0 && `Costs ${extra.toLocaleString('en')} kWh extra a day`,
    ],
    health.heat_kw !== null && [
      'Heat',
      `${health.heat_kw.toFixed(1)} kW while running`,
      health.cop !== null && `COP ${health.cop.toFixed(1)}`,
    ],
  ];
}

function dataFact(plant) {
  const interval = plant.layout.interval_seconds * 1000;
  if (plant.last_data === null) {
    return plant.condition === 'learning' ? `Expected within ${lengthName(interval)}` : 'None yet';
  }
  const last = millis(plant.last_data);
  return plantTime() - last <= 2.5 * interval
    ? `Arriving every ${lengthName(interval).replace(/^1 /, '')}`
    : `Stopped ${ago(last, plantTime())}`;
}

function liveFacts(plant) {
  const {layout, latest} = plant;
  const data = ['Data', dataFact(plant)];
  if (!latest || plantTime() - millis(latest.timestamp) > 2500 * layout.interval_seconds) return [data];
  const values = latest.values
    .slice(0, FIRST_CHANNELS)
    .map((value, at) => `${channelName(layout, at)} ${valueName(layout, value)}`);
  const running =
    latest.units.some(state => state !== null) &&
    `${latest.units.filter(Boolean).length} of ${count(latest.units.length, 'unit')} on`;
  const optional = Object.entries(OPTIONAL).map(
    ([role, {name, unit}]) => latest[role] != null && `${name} ${latest[role].toFixed(1)} ${unit}`,
  );
  const more = present([running, optional, latest.mode && `Mode ${latest.mode}`]).join(' · ');
  return [latest.values.some(value => value !== null) && ['Now', values.join(' · '), more], data];
}

const logFacts = plant => [
  plant.span && ['Judged', `${calendarDay(millis(plant.span.from))} to ${calendarDay(millis(plant.span.to) - 1)}`],
  ['Events', String(known.details.events.length + REPORT.events_left_out)],
];

export function drawFacts() {
  const {plant} = known;
  const facts = [...healthFacts(plant), ...(REPORT ? logFacts(plant) : liveFacts(plant))].filter(Boolean);
  show(
    byId('facts'),
    el(
      'dl',
      {class: 'facts'},
      facts.map(([name, value, remark]) =>
        el(
          'div',
          {},
          el('dt', {}, name),
          el('dd', {}, el('b', {}, value), remark && el('div', {class: 'quiet'}, remark)),
        ),
      ),
    ),
  );
}
