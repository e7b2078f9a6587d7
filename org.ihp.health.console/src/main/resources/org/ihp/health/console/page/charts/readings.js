// The charts of what was measured. These make specs for a Panel.

import {el, present} from '../dom.js';
import {channelName, DAY, dayName, figure, shortTime, valueName} from '../words.js';
import {INK, label, unitAxis, UNSEEN} from './plot.js';
import {rangeOf, valuesNear} from './series.js';

export const FIRST_CHANNELS = 3;
export const LINES = [
  {stroke: '#0b5cad', width: 1.5, dash: [5, 2]},
  {stroke: '#b8420a', width: 1.5},
];
/** The axis, in °C, when no reading can set it. */
const WATER = [0, 100];
const PLAIN_LINE = {stroke: INK, width: 1.4};
export const OPTIONAL = {
  outdoor: {name: 'Outdoor', unit: '°C', stroke: '#0f766e'},
  power: {name: 'Power', unit: 'kW', stroke: '#6b3fa8'},
  flow: {name: 'Flow', unit: 'l/min', stroke: '#44546a'},
};

export const lineKey = ({stroke, dash = null}, name) =>
  el('span', {}, el('span', {class: dash ? 'key dashed' : 'key', style: {color: stroke}}), name);

/** Calls `visit(row, left, right)` with each row's edges on the canvas. */
export function eachRow(series, plot, visit) {
  const x = time => plot.valToPos(time, 'x', true);
  series.time.forEach((time, row) => {
    const next = series.time[row + 1];
    const end = series.rowEnd(time);
    visit(row, x(time), x(next - end < series.step / 2 ? next : end));
  });
}

/** Says so in each stretch without a value that is wide enough for the words. */
function drawSilences(line, period, ctx, plot) {
  const x = time => plot.valToPos(time, 'x', true);
  const isBlank = row => line.slice(1).every(column => column[row] == null);
  const write = (from, to) => {
    if (x(to) - x(from) > 110 * devicePixelRatio)
      label(ctx, 'No readings', x((from + to) / 2), plot.bbox.top + plot.bbox.height / 2, 'center');
  };
  let heard = period.from;
  line[0].forEach((time, row) => {
    if (isBlank(row)) return;
    if (isBlank(row - 1)) write(heard, time);
    heard = time;
  });
  write(heard, period.to);
}

/** A value beyond the axis breaks the line, and leaves a mark at the edge that it went over. */
function withinAxis(line, range) {
  const [low, high] = range;
  const beyond = value => value !== null && (value < low || value > high);
  const marks = line
    .slice(1)
    .flatMap(column =>
      column.flatMap((value, row) => (beyond(value) ? [{time: line[0][row], above: value > high}] : [])),
    );
  return {
    line: [line[0], ...line.slice(1).map(column => column.map(value => (beyond(value) ? null : value)))],
    key: marks.length > 0 && el('span', {}, el('span', {class: 'key beyond'}), 'Doubtful reading, off the scale'),
    mark(ctx, plot) {
      const size = 5 * devicePixelRatio;
      ctx.fillStyle = '#c99700';
      for (const {time, above} of marks) {
        ctx.fillRect(
          plot.valToPos(time, 'x', true) - size / 2,
          plot.bbox.top + (above ? 0 : plot.bbox.height - size),
          size,
          size,
        );
      }
    },
  };
}

/** A line for each channel's daily mean, in a band from its lowest to its highest. */
function dailyLook(series, channels, strokes, range) {
  const line = series.dailyLine(channels, range);
  return {
    line,
    strokes: strokes.flatMap(stroke => [stroke, UNSEEN, UNSEEN]),
    bands: strokes.map(({stroke}, at) => ({series: [3 * at + 3, 3 * at + 2], fill: `${stroke}24`})),
    words: time =>
      valuesNear(line, time, DAY / 2) &&
      channels.map((channel, at) => {
        const [mean, low, high] = valuesNear(line, time, DAY / 2).slice(3 * at);
        return mean === null ? 'no value' : `${figure(low)} to ${valueName(series.layout, high)}`;
      }),
  };
}

/** @param peers the series whose charts share this one's scale */
export function valuePanel(series, channels, peers, height) {
  const {layout, period} = series;
  const range = rangeOf(
    peers.map(peer => peer.trustedValues(channels)),
    layout.heating ? 2 : 0,
    layout.heating ? WATER : undefined,
  );
  const raw = series.valueLine(channels);
  const kept = withinAxis(raw, range);
  const strokes = layout.heating ? LINES : [PLAIN_LINE];
  // Days of cycles in thick lines run together into a blot.
  const dense = period.to - period.from > 3000 * 1000 * layout.interval_seconds;
  const {words, ...look} = series.daily
    ? dailyLook(series, channels, strokes, range)
    : {
        line: kept.line,
        strokes: strokes.map(stroke => (dense ? {...stroke, width: 0.8} : stroke)),
        words: time => valuesNear(raw, time, series.step)?.map(value => valueName(layout, value)),
      };
  return {
    ...look,
    height,
    range,
    title: layout.heating ? 'Water temperature' : layout.channels[channels[0]],
    keys: [layout.heating && [1, 0].map(channel => lineKey(LINES[channel], channelName(layout, channel))), kept.key],
    axis: unitAxis(layout.heating ? ' °C' : ''),
    over(ctx, plot) {
      drawSilences(raw, period, ctx, plot);
      kept.mark(ctx, plot);
    },
    reading(time) {
      const values = words(time)?.map((value, at) =>
        layout.heating ? `${channelName(layout, at).toLowerCase()} ${value}` : value,
      );
      return present([series.daily ? dayName(time) : shortTime(time), values ?? 'no readings']).join(' · ');
    },
  };
}

/** A failed meter reads its largest number, so an axis from zero ends at a few times the usual high value. */
function meterRange(lines) {
  const values = lines
    .flatMap(line => line[1])
    .filter(value => value > 0)
    .sort((one, other) => one - other);
  const usual = values[Math.floor(0.9 * (values.length - 1))] ?? 1;
  return [0, 1.1 * (values.findLast(value => value <= 10 * usual) ?? usual)];
}

function optionalPanel(series, role, peers) {
  const {name, unit, stroke} = OPTIONAL[role];
  const lines = peers.map(peer => peer.optionalLine(role));
  const range = role === 'outdoor' ? rangeOf(lines, 4) : meterRange(lines);
  const raw = series.optionalLine(role);
  // A meter at rest may read a little below zero.
  const kept = withinAxis(raw, role === 'outdoor' ? range : [-range[1], range[1]]);
  return {
    title: `${name}, ${unit}`,
    keys: [series.daily && el('span', {}, 'daily mean'), kept.key],
    height: 76,
    range,
    line: kept.line,
    strokes: [{stroke, width: 1.2}],
    axis: {space: 16},
    over(ctx, plot) {
      drawSilences(raw, series.period, ctx, plot);
      kept.mark(ctx, plot);
    },
    reading(time) {
      const value = valuesNear(raw, time, series.daily ? DAY / 2 : series.step)?.[0];
      return value == null ? 'no value' : `${value.toFixed(1)} ${unit}`;
    },
  };
}

/** A lane for each column. Where a pixel covers several runs, its darkness is the share of the time that was on. */
function drawLanes(series, columns, ctx, plot) {
  const {left: start, top, width, height} = plot.bbox;
  const lane = height / columns.length;
  columns.forEach((states, unit) => {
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

function lanePanel(series, title, names, columns) {
  const shares = series.daily ? columns.map(series.dailyShares) : columns;
  // Numbered names differ in how they end, and others in how they start.
  const fitted = name =>
    name.length <= 8 ? name : /\d\D?$/.test(name) ? `…${name.slice(-6)}` : `${name.slice(0, 7)}…`;
  return {
    title,
    keys: el('span', {}, series.daily ? 'darker is more of the day' : 'dark is on'),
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
      font: '11px system-ui, sans-serif',
      gap: 2,
      splits: () => names.map((name, at) => at + 0.5),
      values: () => names.map(fitted).reverse(),
    },
    under: (ctx, plot) => drawLanes(series, shares, ctx, plot),
    reading(time) {
      const states = shares.map(column => column[series.rowAt(time)] ?? null);
      if (states.every(state => state === null)) return 'not known';
      return names.filter((name, at) => states[at] > 0).join(', ') || 'none';
    },
  };
}

export function readingPanels(series, peers, channels, height) {
  const {layout, modes} = series;
  return present([
    layout.heating
      ? valuePanel(series, [0, 1], peers, height)
      : channels.map(channel => valuePanel(series, [channel], peers, height / 2)),
    layout.units.length > 0 && lanePanel(series, 'Units running', layout.units, series.units),
    Object.keys(OPTIONAL)
      .filter(role => role in layout.optional)
      .map(role => optionalPanel(series, role, peers)),
    modes.length > 0 &&
      lanePanel(
        series,
        'Mode',
        modes,
        modes.map((name, at) => series.mode.map(mode => (mode ? Number(mode === at + 1) : null))),
      ),
  ]);
}
