// From the server's columns to lines that can be drawn. A line is [times, values...], with null in each gap.

import {SCORE_LIMIT} from './panels.js';
import {HOUR} from './words.js';

export function withTimes(chart) {
  let time = 0;
  return {...chart, time: chart.elapsed.map(elapsed => (time += elapsed))};
}

/** The index of the first of the sorted times that is not before `time`. */
export function firstFrom(times, time) {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Points further apart than `reach` are not joined: a line never claims readings that did not come. */
function brokenLine(times, columns, reach) {
  const line = [[], ...columns.map(() => [])];
  const add = (time, value) => line.forEach((column, at) => column.push(at ? value(columns[at - 1]) : time));
  times.forEach((time, row) => {
    if (row && time - times[row - 1] > reach) add(times[row - 1] + 1, () => null);
    add(time, column => column[row]);
  });
  return line;
}

export function seriesOf(chart, period) {
  const {layout, step} = chart;
  const interval = layout.interval_seconds * 1000;
  const thinned = Boolean(chart.later_values);
  const first = firstFrom(chart.time, period.from - (thinned ? step - 1 : 0));
  const end = firstFrom(chart.time, period.to);
  const cut = column => column.slice(first, end);
  const time = cut(chart.time);
  const reach = thinned ? 2 * step : 2.5 * step;
  // A thinned row starts at its first sample, and ends with its step.
  const rowEnd = start => (thinned ? (Math.floor(start / step) + 1) * step : start + interval);
  const pairs = (one, other) => one.flatMap((value, row) => [value, other[row]]);
  const sum = numbers => numbers.reduce((total, number) => total + number, 0);
  const scores = chart.scores.map(cut);
  const scored = thinned ? sum(cut(chart.scored)) : scores[0].filter(score => score !== null).length;
  const above = index =>
    thinned ? sum(cut(chart.above[index])) : scores[index].filter(score => score > SCORE_LIMIT).length;
  return {
    layout,
    period,
    step,
    thinned,
    time,
    scored,
    rowEnd,
    hasValues: chart.values.some(column => cut(column).some(value => value !== null)),
    units: chart.units.map(cut),
    pattern: cut(chart.pattern),
    versionAt: row => chart.versions.findLast(([from]) => from <= first + row)?.[1],
    shareAbove: index => above(index) / scored,
    scoreLine: index => brokenLine(time, [scores[index]], reach),
    valueLine: channels =>
      thinned
        ? brokenLine(
            pairs(
              time,
              time.map(start => (start + rowEnd(start)) / 2),
            ),
            channels.map(channel => pairs(cut(chart.values[channel]), cut(chart.later_values[channel]))),
            reach,
          )
        : brokenLine(
            time,
            channels.map(channel => cut(chart.values[channel])),
            reach,
          ),
    gauges: chart.gauges.map(gauge => gaugeOf(gauge, period)).filter(gauge => gauge.line[0].length),
    /** The row that covers a time, or -1. */
    rowAt(at) {
      const row = firstFrom(time, at + 1) - 1;
      return row >= 0 && at < rowEnd(time[row]) + interval / 2 ? row : -1;
    },
  };
}

function gaugeOf(gauge, period) {
  // Gauges come hourly, so one beyond each end lets the line reach the edges.
  const cut = column =>
    column.slice(firstFrom(gauge.time, period.from - HOUR), firstFrom(gauge.time, period.to + HOUR));
  const reach = 2.5 * Math.max(HOUR, gauge.step);
  return {...gauge, reach, line: brokenLine(cut(gauge.time), [gauge.value, gauge.low, gauge.high].map(cut), reach)};
}

/** The lowest and highest value of some lines, with a margin; so that charts side by side share a scale. */
export function rangeOf(lines, leastSpan) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of lines.flatMap(line => line.slice(1)).flat()) {
    if (value === null) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low > high) return [0, 1];
  const span = Math.max(high - low, leastSpan) || Math.abs(high) / 10 || 1;
  return [(low + high) / 2 - 0.58 * span, (low + high) / 2 + 0.58 * span];
}
