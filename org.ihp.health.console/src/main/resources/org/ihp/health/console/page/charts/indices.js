// The charts behind the monitor's judgement: temperature rise, the four indices, and the operating patterns.

import {el, present} from '../dom.js';
import {known, REPORT} from '../source.js';
import {DAY, dayName, figure, percent} from '../words.js';
import {INK, unitAxis} from './plot.js';
import {eachRow, valuePanel} from './readings.js';
import {firstFrom, rangeOf, SCORE_LIMIT, valuesNear} from './series.js';

const SCORE_STROKE = {stroke: '#44546a', width: 1};
const RED = '#b3261e';
const PATTERN_COLOURS = ['#cfe3f7', '#fde3bd', '#d3edd6', '#ecd9f2', '#fbf3b5', '#c9eeee', '#f9d7dd', '#e2dcc8'];
const UNNAMED_COLOUR = '#eceef0';
export const INDICES = [
  'Unusual levels (SS)',
  'Unusual shape of a run (SR)',
  'Unusually fast change (DS)',
  'Unusual jitter (DR)',
];

export const patternColour = number => PATTERN_COLOURS[(number - 1) % PATTERN_COLOURS.length];
export const patternChip = number => el('span', {class: 'chip', style: {background: patternColour(number)}}, number);

/**
 * The pattern of the model in use that a sample's number stands for, if any. A confirmation keeps the trained
 * patterns' numbers; a new training starts afresh.
 */
function patternOf(number, version) {
  const {models, patterns} = known.details;
  const trained = from => {
    const model = models.find(each => each.version === from);
    const parent = model && !model.package && model.provenance.parent;
    return parent && parent < from ? trained(parent) : model;
  };
  const base = trained(version);
  const same =
    REPORT ||
    version === known.plant.model_version ||
    (base && base === trained(known.plant.model_version) && number <= base.patterns);
  return same ? patterns.find(pattern => pattern.number === number) : undefined;
}

function patternAt(series, row) {
  const number = series.pattern[row];
  if (!number) return null;
  const version = series.versionAt(row);
  const pattern = patternOf(number, version);
  return pattern ? `pattern ${number}, ${pattern.name}` : `pattern ${number} of model version ${version}`;
}

function patternRuns(series, plot) {
  const runs = [];
  eachRow(series, plot, (row, left, right) => {
    const number = series.pattern[row];
    const last = runs.at(-1);
    if (last?.number === number && last.right === left) last.right = right;
    else if (number) runs.push({number, left, right, named: patternOf(number, series.versionAt(row))});
  });
  return runs;
}

/** Bands too narrow to tell apart would only hide the lines, so they shrink to a ribbon. */
function drawPatterns(series, ctx, plot) {
  const {top, height} = plot.bbox;
  const runs = patternRuns(series, plot);
  const covered = runs.reduce((total, run) => total + run.right - run.left, 0);
  const crowded = covered < 4 * devicePixelRatio * runs.length;
  ctx.font = `${10 * devicePixelRatio}px system-ui, sans-serif`;
  ctx.textAlign = 'center';
  ctx.textBaseline = 'top';
  for (const {number, left, right, named} of runs) {
    ctx.fillStyle = named ? patternColour(number) : UNNAMED_COLOUR;
    ctx.fillRect(Math.round(left), top, Math.round(right) - Math.round(left), crowded ? 10 * devicePixelRatio : height);
    if (named && right - left > ctx.measureText(number).width + 2 * devicePixelRatio) {
      ctx.fillStyle = INK;
      ctx.fillText(number, (left + right) / 2, top + devicePixelRatio);
    }
  }
}

/** The readings again, over the patterns that they were found to be in. */
function patternPanel(series, channels) {
  const spec = valuePanel(series, series.layout.heating ? [0, 1] : channels.slice(0, 1), [series], 130);
  return {
    ...spec,
    under: (ctx, plot) => drawPatterns(series, ctx, plot),
    reading: time => present([spec.reading(time), patternAt(series, series.rowAt(time))]).join(' · '),
  };
}

const restingShare = (series, index) =>
  series.scored ? `above the limit ${percent(series.shareAbove(index))} of the time` : '';

/** Over weeks every day has a peak, so what tells is how much of each day was above the limit. */
function dailyScorePanel(series, index, peers, height) {
  const line = series.dailyShareAbove(index);
  const top = Math.max(
    20,
    rangeOf(
      peers.flatMap(peer => INDICES.map((name, each) => peer.dailyShareAbove(each))),
      0,
    )[1],
  );
  return {
    title: INDICES[index],
    keys: el('span', {}, 'share of each day above the limit'),
    resting: restingShare(series, index),
    height,
    line,
    range: [0, Math.min(100, top)],
    axis: unitAxis('%'),
    strokes: [{...SCORE_STROKE, fill: '#44546a30'}],
    reading(time) {
      const share = valuesNear(line, time, DAY / 2)?.[0];
      return `${dayName(time)}: ${share == null ? 'not judged' : `${Math.round(share)}%`}`;
    },
  };
}

export function scorePanel(series, index, peers, height) {
  if (series.daily) return dailyScorePanel(series, index, peers, height);
  const line = series.scoreLine(index);
  const top = Math.max(
    5,
    rangeOf(
      peers.flatMap(peer => INDICES.map((name, each) => peer.scoreLine(each))),
      0,
    )[1],
  );
  const decade = 10 ** Math.floor(Math.log10(top));
  return {
    title: INDICES[index],
    resting: restingShare(series, index),
    height,
    line,
    range: [0, top],
    scale: {distr: 4, asinh: 1},
    axis: {
      grid: {show: false},
      splits: () => (top < 20 ? [SCORE_LIMIT] : [SCORE_LIMIT, Math.floor(top / decade) * decade]),
      filter: (plot, ticks) => ticks,
      values: (plot, ticks) => ticks.map(tick => (tick === SCORE_LIMIT ? `limit ${tick}` : figure(tick))),
    },
    strokes: [SCORE_STROKE],
    under(ctx, plot) {
      const {left, top: edge, width} = plot.bbox;
      ctx.fillStyle = '#fdf0ee';
      ctx.fillRect(left, edge, width, plot.valToPos(SCORE_LIMIT, 'y', true) - edge);
    },
    over(ctx, plot) {
      ctx.fillStyle = RED;
      ctx.fillRect(
        plot.bbox.left,
        Math.round(plot.valToPos(SCORE_LIMIT, 'y', true)),
        plot.bbox.width,
        devicePixelRatio,
      );
    },
    reading(time) {
      const score = valuesNear(line, time, series.step)?.[0];
      return score == null ? 'not judged' : `${score.toFixed(2)}${score > SCORE_LIMIT ? ', above the limit' : ''}`;
    },
  };
}

/** Red is only for the time of an alarm. A cold day also leaves the band, and the banner is then rightly green. */
function gaugePanel(gauge, {period, daily, inAlarm}, range, height) {
  const lift = gauge.quantity === 'lift';
  const unit = lift ? 'K' : 'K/h';
  const outside = ([value, low, high]) => (value < low ? 'below' : value > high ? 'above' : null);
  const sign = (time, point) => (inAlarm(time) && {below: '▼ ', above: '▲ '}[outside(point)]) || '';
  const words = (time, point, when = '') =>
    `${sign(time, point)}${when}${point[0].toFixed(1)} ${unit}, ` +
    `${outside(point) ?? 'within'} normal (${point[1].toFixed(1)} to ${point[2].toFixed(1)})`;
  const {line} = gauge;
  const pointAt = row => line.slice(1).map(column => column[row]);
  const last = Math.max(0, firstFrom(line[0], period.to + 1) - 1);
  const edge = {stroke: '#8fbf9f', width: 1};
  return {
    title:
      gauge.unit === null
        ? lift
          ? 'Temperature rise, whole plant'
          : 'Heating speed'
        : `Temperature rise, ${gauge.unit}`,
    resting: words(line[0][last], pointAt(last), 'last '),
    height,
    line,
    range,
    strokes: [{stroke: INK, width: daily ? 1.2 : 2}, edge, edge],
    axis: {...unitAxis(` ${unit}`), space: 13},
    bands: [{series: [3, 2], fill: '#17703a22'}],
    over(ctx, plot) {
      line[0].forEach((time, row) => {
        if (line[1][row] === null) return;
        const point = pointAt(row);
        // A point without neighbours makes no line and no band, as in a model's first hour.
        const alone = line[1][row - 1] == null && line[1][row + 1] == null;
        if (!alone && !sign(time, point)) return;
        const x = plot.valToPos(time, 'x', true);
        const [y, low, high] = point.map(value => plot.valToPos(value, 'y', true));
        const radius = (daily ? 1.5 : 3) * devicePixelRatio;
        if (alone) {
          ctx.fillStyle = edge.stroke;
          ctx.fillRect(x - radius, high, 2 * radius, low - high);
          ctx.fillStyle = INK;
          ctx.fillRect(x - 2 * radius, y - devicePixelRatio, 4 * radius, 2 * devicePixelRatio);
        }
        if (sign(time, point)) {
          ctx.fillStyle = RED;
          ctx.beginPath();
          ctx.arc(x, y, radius, 0, 2 * Math.PI);
          ctx.fill();
        }
      });
    },
    reading(time) {
      const point = valuesNear(line, time, gauge.reach / 2);
      return point?.[0] == null ? 'too little heating to tell' : words(time, point);
    },
  };
}

/** The plant's temperature rise, that of one unit if it is named, then the heating speed. */
export function gaugePanels(series, peers, unit) {
  const panels = (quantity, name, height) => {
    const wanted = gauge => gauge.quantity === quantity && gauge.unit === name;
    const range = rangeOf(
      peers.flatMap(peer => peer.gauges.filter(wanted)).map(gauge => gauge.line),
      1,
    );
    return series.gauges.filter(wanted).map(gauge => gaugePanel(gauge, series, range, height));
  };
  return [...panels('lift', null, 84), ...(unit ? panels('lift', unit, 64) : []), ...panels('heating-rate', null, 72)];
}

export function workingGroups(series, channels) {
  const seen = new Set(series.pattern);
  const patterns = known.details.patterns.filter(pattern => seen.has(pattern.number));
  return [
    {
      title: 'Does the water heat as it should?',
      note: 'Temperature rise is how much warmer the water leaves than it enters; heating speed is how fast the inlet warms. The green band is normal. Unusual weather or demand can take a healthy plant outside it, so points there are red only during a degradation or a fault.',
      panels: gaugePanels(series, [series], null),
    },
    {
      title: 'Does the plant behave as usual?',
      note: 'Four scores compare the readings with what was learnt. Short peaks over the limit are normal; it takes hours of them to raise an event.',
      panels: series.scored ? INDICES.map((name, index) => scorePanel(series, index, [series], 60)) : [],
    },
    {
      title: 'Which pattern was the plant in?',
      panels: patterns.length > 0 && !series.daily && channels.length > 0 ? [patternPanel(series, channels)] : [],
      footer: el(
        'p',
        {class: 'keys'},
        patterns.map(pattern => el('span', {}, patternChip(pattern.number), pattern.name)),
      ),
    },
  ].filter(group => group.panels.length);
}
