// What each chart shows. These make specs for a Panel.

import {el, present} from './dom.js';
import {INK} from './plot.js';
import {firstFrom, rangeOf} from './series.js';
import {known, REPORT} from './source.js';
import {channelName, figure, percent, shortTime, valueName} from './words.js';

export const SCORE_LIMIT = 2;
const RED = '#b3261e';
export const LINES = [
  {stroke: '#0b5cad', width: 1.5, dash: [5, 2]},
  {stroke: '#b8420a', width: 1.5},
];
const PLAIN_LINE = {stroke: INK, width: 1.4};
const PATTERN_COLOURS = ['#cfe3f7', '#fde3bd', '#d3edd6', '#ecd9f2', '#fbf3b5', '#c9eeee', '#f9d7dd', '#e2dcc8'];
const UNNAMED_COLOUR = '#eceef0';
export const INDICES = [
  'Level, slow part (SS)',
  'Level, fine detail (SR)',
  'Movement, slow part (DS)',
  'Movement, fine detail (DR)',
];

export const patternColour = number => PATTERN_COLOURS[(number - 1) % PATTERN_COLOURS.length];
export const patternChip = number => el('span', {class: 'chip', style: {background: patternColour(number)}}, number);
export const lineKey = ({stroke, dash = null}, name) =>
  el('span', {}, el('span', {class: dash ? 'key dashed' : 'key', style: {color: stroke}}), name);
const unitAxis = unit => ({values: (plot, ticks) => ticks.map(tick => `${figure(tick)}${unit}`)});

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

/** Calls `visit(row, left, right)` with each row's edges on the canvas. */
function eachRow(series, plot, visit) {
  const x = time => plot.valToPos(time, 'x', true);
  series.time.forEach((time, row) => {
    const next = series.time[row + 1];
    const end = series.rowEnd(time);
    visit(row, x(time), x(next - end < series.step / 2 ? next : end));
  });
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

/** Says so in each stretch without readings that is wide enough for the words. */
function drawSilences(line, period, ctx, plot) {
  const x = time => plot.valToPos(time, 'x', true);
  const heard = line[0].filter((time, row) => line.slice(1).some(column => column[row] !== null));
  const edges = [period.from, ...heard, period.to];
  const gaps = new Set(line[0].filter((time, row) => line.slice(1).every(column => column[row + 1] === null)));
  ctx.font = `${13 * devicePixelRatio}px system-ui, sans-serif`;
  ctx.textAlign = 'center';
  ctx.textBaseline = 'middle';
  for (let at = 1; at < edges.length; at++) {
    const [left, right] = [x(edges[at - 1]), x(edges[at])];
    if (right - left > 90 * devicePixelRatio && (at === 1 || at === edges.length - 1 || gaps.has(edges[at - 1]))) {
      ctx.fillStyle = '#55616e';
      ctx.fillText('No readings', (left + right) / 2, plot.bbox.top + plot.bbox.height / 2);
    }
  }
}

/** A line's values at the point nearest to a time, or null if none is within `reach`. */
function valuesNear(line, time, reach) {
  const after = firstFrom(line[0], time);
  const row = line[0][after] - time < time - line[0][after - 1] || after === 0 ? after : after - 1;
  return Math.abs(line[0][row] - time) <= reach ? line.slice(1).map(column => column[row]) : null;
}

/** @param peers the series whose charts share this one's scale */
function valuePanel(series, channels, peers, height) {
  const {layout} = series;
  const line = series.valueLine(channels);
  const long = series.period.to - series.period.from > 5000 * 1000 * layout.interval_seconds;
  return {
    title: layout.heating ? 'Water temperature' : layout.channels[channels[0]],
    keys: layout.heating && [1, 0].map(channel => lineKey(LINES[channel], channelName(layout, channel))),
    height,
    line,
    range: rangeOf(
      peers.map(peer => (peer === series ? line : peer.valueLine(channels))),
      layout.heating ? 2 : 0,
    ),
    // Days of cycles in thick lines run together into a blot.
    strokes: (layout.heating ? LINES : [PLAIN_LINE]).map(stroke => (long ? {...stroke, width: 0.7} : stroke)),
    axis: unitAxis(layout.heating ? ' °C' : ''),
    under: (ctx, plot) => drawPatterns(series, ctx, plot),
    over: (ctx, plot) => drawSilences(line, series.period, ctx, plot),
    reading(time) {
      const values = valuesNear(line, time, series.step)?.map(
        (value, at) => (layout.heating ? `${channelName(layout, at).toLowerCase()} ` : '') + valueName(layout, value),
      );
      return present([shortTime(time), values ?? 'no readings', patternAt(series, series.rowAt(time))]).join(' · ');
    },
  };
}

/** A row for each unit. Where a pixel covers several runs, its darkness is the share of the time that the unit ran. */
function drawUnits(series, ctx, plot) {
  const {left: start, top, width, height} = plot.bbox;
  const lane = height / series.units.length;
  series.units.forEach((states, unit) => {
    const ran = new Float64Array(Math.ceil(width));
    const seen = new Float64Array(ran.length);
    eachRow(series, plot, (row, left, right) => {
      if (states[row] === null) return;
      for (let x = Math.max(0, Math.floor(left - start)); x < Math.min(ran.length, right - start); x++) {
        const part = Math.min(x + 1, right - start) - Math.max(x, left - start);
        ran[x] += part * states[row];
        seen[x] += part;
      }
    });
    seen.forEach((part, x) => {
      ctx.fillStyle = `rgb(44 62 80 / ${part ? 0.07 + (0.85 * ran[x]) / part : 0})`;
      ctx.fillRect(start + x, top + lane * (unit + 0.12), 1, lane * 0.76);
    });
  });
}

function unitPanel(series) {
  const names = series.layout.units;
  // Units often differ only in how their names end.
  const fitted = name => (name.length > 8 ? `…${name.slice(-6)}` : name);
  return {
    title: 'Units running',
    keys: el('span', {}, 'dark is on'),
    height: 12 + 14 * names.length,
    line: [
      [series.period.from, series.period.to],
      [null, null],
    ],
    range: [0, names.length],
    strokes: [{}],
    axis: {
      grid: {show: false},
      space: 1,
      splits: () => names.map((name, at) => at + 0.5),
      values: () => names.map(fitted).reverse(),
    },
    under: (ctx, plot) => drawUnits(series, ctx, plot),
    reading(time) {
      const states = series.units.map(column => column[series.rowAt(time)] ?? null);
      if (states.every(state => state === null)) return 'not known';
      return names.filter((name, unit) => states[unit] > 0).join(', ') || 'none';
    },
  };
}

export function scorePanel(series, index, peers, height) {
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
    resting: series.scored ? `above the limit ${percent(series.shareAbove(index))} of the time` : '',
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
    strokes: [{stroke: '#44546a', width: 1}],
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

function gaugePanel(gauge, period, range, height) {
  const lift = gauge.quantity === 'lift';
  const unit = lift ? 'K' : 'K/h';
  const outside = ([value, low, high]) => (value < low ? 'below' : value > high ? 'above' : null);
  const words = (point, when = '') =>
    `${{below: '▼ ', above: '▲ '}[outside(point)] ?? ''}${when}${point[0].toFixed(1)} ${unit}, ` +
    `${outside(point) ?? 'within'} normal (${point[1].toFixed(1)} to ${point[2].toFixed(1)})`;
  const {line} = gauge;
  const pointAt = row => line.slice(1).map(column => column[row]);
  const edge = {stroke: '#8fbf9f', width: 1};
  return {
    title: gauge.unit === null ? (lift ? 'Lift, whole plant' : 'Heating rate') : `Lift, ${gauge.unit}`,
    resting: words(pointAt(Math.max(0, firstFrom(line[0], period.to + 1) - 1)), 'last '),
    height,
    line,
    range,
    strokes: [{stroke: INK, width: 2}, edge, edge],
    axis: {...unitAxis(` ${unit}`), space: 13},
    bands: [{series: [3, 2], fill: '#17703a22'}],
    over(ctx, plot) {
      line[0].forEach((time, row) => {
        if (line[1][row] === null) return;
        const point = pointAt(row);
        // A point without neighbours makes no line and no band, as in a model's first hour.
        const alone = line[1][row - 1] == null && line[1][row + 1] == null;
        if (!alone && !outside(point)) return;
        const x = plot.valToPos(time, 'x', true);
        const [y, low, high] = point.map(value => plot.valToPos(value, 'y', true));
        const radius = 3 * devicePixelRatio;
        if (alone) {
          ctx.fillStyle = edge.stroke;
          ctx.fillRect(x - radius, high, 2 * radius, low - high);
          ctx.fillStyle = INK;
          ctx.fillRect(x - 2 * radius, y - devicePixelRatio, 4 * radius, 2 * devicePixelRatio);
        }
        if (outside(point)) {
          ctx.fillStyle = RED;
          ctx.beginPath();
          ctx.arc(x, y, radius, 0, 2 * Math.PI);
          ctx.fill();
        }
      });
    },
    reading(time) {
      const point = valuesNear(line, time, gauge.reach / 2);
      return point?.[0] == null ? 'too little heating to tell' : words(point);
    },
  };
}

/** The plant's lift, each wanted unit's, then the heating rate. The units share a scale. */
export function gaugePanels(series, peers, units) {
  const panels = (wanted, height) => {
    const range = rangeOf(
      peers.flatMap(peer => peer.gauges.filter(wanted)).map(gauge => gauge.line),
      1,
    );
    return series.gauges
      .filter(wanted)
      .sort((one, other) => units.indexOf(one.unit) - units.indexOf(other.unit))
      .map(gauge => gaugePanel(gauge, series.period, range, height));
  };
  return [
    ...panels(gauge => gauge.quantity === 'lift' && gauge.unit === null, 84),
    ...panels(gauge => gauge.quantity === 'lift' && units.includes(gauge.unit), 64),
    ...panels(gauge => gauge.quantity === 'heating-rate', 72),
  ];
}

export function readingPanels(series, peers, channels, height) {
  return present([
    series.layout.heating
      ? valuePanel(series, [0, 1], peers, height)
      : channels.map(channel => valuePanel(series, [channel], peers, height / 2)),
    series.units.length > 0 && unitPanel(series),
  ]);
}
