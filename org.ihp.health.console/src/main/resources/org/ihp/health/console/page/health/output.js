// Output against outdoor temperature: is a low output only the weather?

import {ROUND_STEPS} from '../charts/plot.js';
import {rangeOf} from '../charts/series.js';
import {byId, el, present, quiet, show, svg} from '../dom.js';
import {known} from '../source.js';
import {partsOf, toneOf} from '../status/verdict.js';
import {calendarDay, DAY, millis, wholePercent} from '../words.js';
import {toneColour} from './capacity.js';
import {outputDays} from './days.js';

const RECENT_DAYS = 7;
const FRAME = {height: 214, left: 46, right: 14, top: 8, bottom: 24};

/** Kelvins of the learnt curve to show beyond the weather that was seen. */
const MARGIN = 3;

export const hasOutput = () => known.days.curve.points.length > 1 && outputDays().length > 0;

function roundTicks(range, most) {
  const [low, high] = range;
  const step = ROUND_STEPS.find(each => each >= 1 && (high - low) / each <= most);
  const first = Math.ceil(low / step);
  return Array.from({length: Math.floor(high / step) - first + 1}, (unused, at) => (first + at) * step);
}

/** The curve's points within a range of temperatures, with one made at each end that cuts it. */
function curveWithin(curve, range) {
  const [coldest, warmest] = range;
  const at = outdoor => {
    const next = curve.findIndex(point => point.outdoor > outdoor);
    if (next <= 0) return null;
    const [one, other] = [curve[next - 1], curve[next]];
    const between = name =>
      one[name] + ((other[name] - one[name]) * (outdoor - one.outdoor)) / (other.outdoor - one.outdoor);
    return {outdoor, output: between('output'), low: between('low'), high: between('high')};
  };
  return present([
    at(coldest),
    curve.filter(point => point.outdoor >= coldest && point.outdoor <= warmest),
    at(warmest),
  ]);
}

function outputPicture(days, recent, colour, width) {
  const {height, left, right, top, bottom} = FRAME;
  const outdoors = days.map(day => day.outdoor);
  const across = [Math.min(...outdoors) - MARGIN, Math.max(...outdoors) + MARGIN];
  const curve = curveWithin(known.days.curve.points, across);
  const up = rangeOf([[[], [...days, ...curve].map(point => 100 * point.output)]], 50);
  up[0] = Math.max(0, up[0]);
  const x = outdoor => left + ((width - left - right) * (outdoor - across[0])) / (across[1] - across[0]);
  const y = share => top + (height - top - bottom) * Math.min(1, Math.max(0, (up[1] - 100 * share) / (up[1] - up[0])));
  const along = name => curve.map(point => `${x(point.outdoor).toFixed(1)},${y(point[name]).toFixed(1)}`);
  const words = day => `${calendarDay(day.time)}: ${wholePercent(day.output)}% at ${day.outdoor.toFixed(1)} °C`;
  const mark = (day, look) =>
    svg('circle', {cx: x(day.outdoor), cy: y(day.output), ...look}, svg('title', {}, words(day)));
  return svg(
    'svg',
    {
      class: 'scatter',
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': `Chart: output against outdoor temperature. ${recent.map(words).join('; ')}`,
    },
    roundTicks(up, 6).map(tick => [
      svg('line', {class: 'grid', x1: left, x2: width - right, y1: y(tick / 100), y2: y(tick / 100)}),
      svg('text', {x: left - 6, y: y(tick / 100) + 4, 'text-anchor': 'end'}, `${tick}%`),
    ]),
    roundTicks(across, width / 70).map(tick => [
      svg('line', {class: 'grid', x1: x(tick), x2: x(tick), y1: top, y2: height - bottom}),
      svg('text', {x: x(tick), y: height - 6, 'text-anchor': 'middle'}, `${tick} °C`),
    ]),
    svg('polygon', {class: 'expected', points: [...along('high'), ...along('low').reverse()].join(' ')}),
    days.filter(day => !recent.includes(day)).map(day => mark(day, {class: 'earlier', r: 2.2})),
    svg('polyline', {class: 'curve', points: along('output').join(' ')}),
    recent.map(day => mark(day, {class: 'recent', r: 4.5, fill: colour})),
  );
}

export function drawOutput() {
  const card = byId('output');
  if (card.hidden) return;
  const {plant} = known;
  const days = outputDays();
  const recent = days.filter(day => day.time > days.at(-1).time - RECENT_DAYS * DAY);
  const colour = toneColour(toneOf(plant, partsOf(plant)[0]));
  const {paddingLeft, paddingRight} = getComputedStyle(card);
  const key = (kind, name, style = {}) => el('span', {}, el('span', {class: `key ${kind}`, style}), name);
  const lately = millis(plant.health.date) - days.at(-1).time < 2 * DAY;
  show(
    card,
    el('h2', {}, 'Output and the weather'),
    quiet(
      'A dot is one day of the whole plant; 100% is its output in the weather that was learnt. Dots below the band are a loss that the weather does not explain.',
    ),
    el(
      'p',
      {class: 'keys'},
      key('band', 'Healthy plant'),
      key('dot', lately ? `Last ${RECENT_DAYS} days` : `Week to ${calendarDay(days.at(-1).time)}`, {
        background: colour,
      }),
      key('dot small', 'Earlier'),
    ),
    outputPicture(days, recent, colour, card.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)),
  );
}
