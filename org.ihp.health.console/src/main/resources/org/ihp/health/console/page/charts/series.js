// From the server's columns to lines that can be drawn. A line is [times, values...], with null in each gap.

import {DAY, HOUR, millis} from '../words.js';

export const SCORE_LIMIT = 2;

/** In pixels: a chart on a phone. */
export const NARROW = 500;

/** Over a longer period single runs merge into a block, so days are drawn in their place. */
const longestInDetail = pixels => (pixels < NARROW ? 4 : 10) * DAY;
const TRUST = {believed: '2', doubtful: '1'};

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
export function brokenLine(times, columns, reach) {
  const line = [[], ...columns.map(() => [])];
  const add = (time, value) => line.forEach((column, at) => column.push(at ? value(columns[at - 1]) : time));
  times.forEach((time, row) => {
    if (row && time - times[row - 1] > reach) add(times[row - 1] + 1, () => null);
    add(time, column => column[row]);
  });
  return line;
}

/** A line's values at the point nearest to a time, or null if none is within `reach`. */
export function valuesNear(line, time, reach) {
  const after = firstFrom(line[0], time);
  const row = line[0][after] - time < time - line[0][after - 1] || after === 0 ? after : after - 1;
  return Math.abs(line[0][row] - time) <= reach ? line.slice(1).map(column => column[row]) : null;
}

/** The rows of each day in the browser's zone, from `first` up to `end`; `noon` is where the day is drawn. */
function daysOf(times, period) {
  const days = [];
  let midnight = -Infinity;
  times.forEach((time, row) => {
    if (time >= midnight) {
      midnight = new Date(time).setHours(24, 0, 0, 0);
      days.push({noon: Math.max(period.from, Math.min(period.to, midnight - DAY / 2)), first: row, end: row});
    }
    days.at(-1).end = row + 1;
  });
  return days;
}

const sum = numbers => numbers.reduce((total, number) => total + number, 0);
const withoutGaps = values => values.filter(value => value !== null);
const meanOf = values => (values.length ? sum(values) / values.length : null);

/** A series' lines with a point for each day. */
function dailyViews(time, period, step, column) {
  const days = daysOf(time, period);
  const line = columns =>
    brokenLine(
      days.map(day => day.noon),
      columns,
      1.6 * Math.max(DAY, step),
    );
  const eachDay = (values, summary) =>
    days.map(({first, end}) => {
      const given = withoutGaps(values.slice(first, end));
      return given.length ? summary(given) : null;
    });
  return {
    dailyMeans: values => line([eachDay(values, meanOf)]),
    /** Each row gets its day's mean. */
    dailyShares: values =>
      eachDay(values, meanOf).flatMap((mean, at) => Array(days[at].end - days[at].first).fill(mean)),
    dailyShareAbove(index) {
      const above = eachDay(column.above(index), sum);
      return line([eachDay(column.scored(), sum).map((scored, day) => (scored ? (100 * above[day]) / scored : null))]);
    },
    /** Each channel's mean, lowest and highest, from the rows that lie within a range. */
    dailyLine: (channels, [low, high]) =>
      line(
        channels.flatMap(channel => {
          const [earlier, later] = [column.earlier(channel), column.later(channel)];
          const within = values =>
            values.map((value, row) =>
              value !== null && Math.min(earlier[row], later[row]) >= low && Math.max(earlier[row], later[row]) <= high
                ? value
                : null,
            );
          const edge = pick =>
            eachDay(within(earlier.map((value, row) => (value === null ? null : pick(value, later[row])))), values =>
              pick(...values),
            );
          return [eachDay(within(column.mean(channel)), meanOf), edge(Math.min), edge(Math.max)];
        }),
      ),
  };
}

/** @param events those of the plant, since a sensor event casts doubt on readings that no model has judged */
export function seriesOf(chart, period, pixels, events) {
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
  const scores = chart.scores.map(cut);
  const column = {
    earlier: channel => cut(chart.values[channel]),
    later: channel => cut((chart.later_values ?? chart.values)[channel]),
    mean: channel => cut((chart.means ?? chart.values)[channel]),
    scored: () => (thinned ? cut(chart.scored) : scores[0].map(score => Number(score !== null))),
    above: index => (thinned ? cut(chart.above[index]) : scores[index].map(score => Number(score > SCORE_LIMIT))),
  };
  const scored = sum(column.scored());
  const daily = period.to - period.from > longestInDetail(pixels) && interval < DAY / 2;
  const views = dailyViews(time, period, step, column);
  const periodsOf = kinds =>
    events
      .filter(event => kinds.includes(event.kind))
      .map(event => ({from: millis(event.began), to: event.cleared ? millis(event.cleared) : Infinity}));
  const doubted = periodsOf(['sensor']);
  const alarms = periodsOf(['degradation', 'fault']);
  const isDoubted = row =>
    scores[0][row] === null && doubted.some(({from, to}) => time[row] >= from - step && time[row] < to);
  const rated = (channel, trust) => {
    const digits = cut(chart.trust[channel]);
    const fits = (value, row) =>
      value !== null && (trust === TRUST.believed ? digits[row] === trust && !isDoubted(row) : digits[row] >= trust);
    return [...column.earlier(channel).filter(fits), ...column.later(channel).filter(fits)];
  };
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
    ...views,
    daily,
    modes: chart.modes,
    mode: cut(chart.mode),
    /** The values that may set an axis: the believed ones, or if there are none, those that are at least possible. */
    trustedValues(channels) {
      const believed = channels.map(channel => rated(channel, TRUST.believed));
      return [
        [],
        ...(believed.some(values => values.length)
          ? believed
          : channels.map(channel => rated(channel, TRUST.doubtful))),
      ];
    },
    optionalLine(role) {
      const values = cut(chart.optional[role] ?? []);
      return daily ? views.dailyMeans(values) : brokenLine(time, [values], reach);
    },
    shareAbove: index => sum(column.above(index)) / scored,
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
    inAlarm: at => alarms.some(({from, to}) => at >= from && at < to),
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
export function rangeOf(lines, leastSpan, withoutValues = [0, 1]) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of lines.flatMap(line => line.slice(1)).flat()) {
    if (value === null) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low > high) return withoutValues;
  const span = Math.max(high - low, leastSpan) || Math.abs(high) / 10 || 1;
  return [(low + high) / 2 - 0.58 * span, (low + high) / 2 + 0.58 * span];
}
