// Names, times and figures as a technician would say them. Times are milliseconds since 1970.

import {el, svg} from './dom.js';

export const MINUTE = 60e3;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const CIRCLE = 'M12 1a11 11 0 1 0 0 22 11 11 0 0 0 0-22';
const SQUARE = 'M2 2h20v20H2z';
export const CONDITIONS = {
  fault: {name: 'Fault', ground: 'M7.5 1h9L23 7.5v9L16.5 23h-9L1 16.5v-9z', mark: 'M8 8l8 8M16 8l-8 8'},
  degradation: {name: 'Degradation', ground: 'M12 0l12 22H0z', mark: 'M12 8v6M12 18v.1'},
  'no-data': {name: 'No data', ground: SQUARE, mark: 'M7 12h10'},
  sensor: {name: 'Sensor problem', ground: SQUARE, mark: 'M9 9a3 3 0 1 1 3 3v2M12 18v.1'},
  recovering: {name: 'Recovering', ground: CIRCLE, mark: 'M12 17V7M8 11l4-4 4 4'},
  'cannot-judge': {name: 'Cannot judge', ground: CIRCLE, mark: 'M9 9a3 3 0 1 1 3 3v2M12 18v.1'},
  off: {name: 'Off', ground: CIRCLE, mark: 'M9.5 8v8M14.5 8v8'},
  'new-pattern': {name: 'New pattern', ground: 'M12 0l12 12-12 12L0 12z', mark: 'M7 13q2.5-5 5-1t5-1'},
  unconfigured: {name: 'Not set up', ground: CIRCLE, mark: 'M7 12h.1M12 12h.1M17 12h.1'},
  learning: {name: 'Learning', ground: CIRCLE, mark: 'M12 6v6l4 3'},
  // These two are a healthy plant's, when the page has a reason not to show green.
  attention: {name: 'Monitor needs attention', ground: SQUARE, mark: 'M12 7v6M12 17v.1'},
  watch: {name: 'No alarm, but worth a look', ground: CIRCLE, mark: 'M12 7v6M12 17v.1'},
  healthy: {name: 'Healthy', ground: CIRCLE, mark: 'M7 12l4 4 6-8'},
};
export const HEALTH_KINDS = ['fault', 'degradation', 'new-pattern'];

export function conditionLabel(condition) {
  const {name, ground, mark} = CONDITIONS[condition];
  return el(
    'span',
    {class: `condition ${condition}`},
    svg(
      'svg',
      {class: 'sign', viewBox: '0 0 24 24', 'aria-hidden': 'true'},
      svg('path', {class: 'ground', d: ground}),
      svg('path', {class: 'mark', d: mark}),
    ),
    name,
  );
}

const timeFormat = options => new Intl.DateTimeFormat(undefined, {hourCycle: 'h23', ...options}).format;
const CLOCK = {hour: '2-digit', minute: '2-digit'};
const DATE = {day: 'numeric', month: 'short'};
export const fullTime = timeFormat({year: 'numeric', ...DATE, ...CLOCK});
export const shortTime = timeFormat({...DATE, ...CLOCK});
export const clockTime = timeFormat(CLOCK);
export const secondTime = timeFormat({...CLOCK, second: '2-digit'});
export const dayName = timeFormat(DATE);
export const monthName = timeFormat({month: 'short', year: 'numeric'});
/** A health report's dates are days in UTC, and read the same in every zone. */
export const calendarDay = timeFormat({year: 'numeric', ...DATE, timeZone: 'UTC'});
const calendarDayInYear = timeFormat({...DATE, timeZone: 'UTC'});
export const shortDateName = date => calendarDayInYear(millis(date));
export const dateName = date => calendarDay(millis(date));
export const zoneName = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

export const millis = iso => Date.parse(iso);
export const iso = time => new Date(time).toISOString();
export const periodOf = fields => fields && {from: millis(fields.from), to: millis(fields.to)};
export const periodFields = period => ({from: iso(period.from), to: iso(period.to)});
export const periodName = period => `${fullTime(period.from)} to ${fullTime(period.to)}`;

export const count = (number, thing) => `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;
export const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
export const sentence = text => capital(text).replace(/(?<![.?!])$/, '.');
export const percent = share =>
  share > 0 && share < 0.095 ? `${(100 * share).toFixed(1)}%` : `${Math.round(100 * share)}%`;
export const wholePercent = share => Math.round(100 * share);
export const figure = value => String(Number(value.toPrecision(6)));

export function lengthName(length) {
  if (length < MINUTE) return count(Math.round(length / 1000), 'second');
  if (length < 1.5 * HOUR) return count(Math.round(length / MINUTE), 'minute');
  return length < 2 * DAY ? count(Math.round(length / HOUR), 'hour') : count(Math.round(length / DAY), 'day');
}

/** By the gateway's clock, which is `now`; the browser's may differ, and the demo's runs fast. */
export function ago(time, now) {
  if (time > now + MINUTE) return 'the clock has been set back since';
  return now - time < MINUTE ? 'just now' : `${lengthName(now - time)} ago`;
}

export const channelName = (layout, channel) =>
  layout.heating ? ['Inlet', 'Outlet'][channel] : layout.channels[channel];

export function valueName(layout, value) {
  if (value == null) return 'no value';
  return layout.heating ? `${value.toFixed(1)} °C` : figure(value);
}

export const progressBar = (share, label) =>
  el(
    'p',
    {class: 'progress'},
    el('progress', {max: 1, value: share, 'aria-label': label}),
    `${Math.floor(100 * share)}%`,
  );
