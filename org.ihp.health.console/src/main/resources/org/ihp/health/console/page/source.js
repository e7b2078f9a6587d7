// Where the data comes from: the server that sent the page, or the report itself.

import {seriesOf, withTimes} from './charts/series.js';
import {byId} from './dom.js';
import {millis, MINUTE, periodFields} from './words.js';

export const REPORT = JSON.parse(byId('report').textContent);

/** What is known now. `plant`, `details` and `days` belong to the plant that is open. */
/** @type {Record<string, any>} */
export const known = {viewer: {may_change: false, plants: []}, plant: null, details: null, days: null, controls: []};
export const plantTime = () => millis(known.plant.time);

export const address = (route, fields) =>
  `${location.pathname.replace(/\/$/, '')}/api/${route}?${new URLSearchParams(fields)}`;

/** A failure has the HTTP status, or 0 if no answer came. */
async function request(url, options) {
  const failure = (status, message) => Object.assign(new Error(message), {status});
  let response;
  try {
    response = await fetch(url, {...options, signal: AbortSignal.timeout(MINUTE)});
  } catch {
    throw failure(0, 'The gateway does not answer.');
  }
  if (response.status === 401) throw failure(401, 'Your login has ended.');
  const body = await response.json().catch(() => null);
  if (response.ok && body) return body;
  throw failure(response.status, body?.error ?? `The gateway's answer cannot be read (HTTP ${response.status}).`);
}

export const get = (route, fields = {}) => request(address(route, fields));
export const post = (route, fields) =>
  request(address(route, {}), {
    method: 'POST',
    headers: {'X-XSRF-Token': known.viewer.token},
    body: new URLSearchParams(fields),
  });

export const postBytes = (route, fields, bytes) =>
  request(address(route, fields), {
    method: 'POST',
    headers: {'X-XSRF-Token': known.viewer.token, 'Content-Type': 'application/octet-stream'},
    body: bytes,
  });

let refresh = () => {};

/** Has the page ask again now, since something has changed. */
export const refreshSoon = () => refresh();

export function refreshWith(action) {
  refresh = action;
}

const reportRows = REPORT && withTimes(REPORT.chart);

/** The open plant's series over a period, for a chart that many pixels wide. */
export async function loadSeries(period, pixels) {
  if (REPORT) return seriesOf(reportRows, period, pixels, known.details.events);
  const points = Math.max(200, Math.min(1500, Math.round(1.5 * pixels)));
  return seriesOf(
    withTimes(await get('chart', {plant: known.plant.plant, ...periodFields(period), points})),
    period,
    pixels,
    known.details.events,
  );
}
