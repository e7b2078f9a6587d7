// What the first screen says. Banner, tiles and tasks all ask here, so they cannot disagree.

import {capital, HEALTH_KINDS, wholePercent} from '../words.js';

/** A unit whose whole range lies below this share is weak beyond doubt. */
const CLEARLY_WEAK = 0.8;
const NOT_CURRENT = ['no-data', 'sensor', 'cannot-judge', 'off', 'unconfigured'];

/** What is wrong, in a few words, for each topic of a problem. */
const TOPICS = {
  settings: 'A setting was rejected',
  action: 'An action in the settings was refused',
  data: 'Readings are missing',
  storage: 'Trouble with the disk',
  model: 'The model cannot be used',
  training: 'Trouble with learning',
  package: 'A model package was rejected',
  channel: 'A channel cannot be used',
  installation: 'The installation looks wrong',
  driver: 'A setting of the driver is wrong',
  cloud: 'Messages are not reaching the cloud',
  webhook: 'Messages are not reaching the webhook',
};
export const topicName = problem => TOPICS[problem.topic] ?? 'The monitor has a problem';

/** The monitor words its advice as orders, which start with one of these. */
const ADVICE =
  /(?:^|[.:;] )((?:check|clean|look|inspect|send|call|fit|add|confirm|have|plan|find|see|compare|if|unless|until)\s.*)$/is;

/** Parts a summary into what was found and what to do, which may be empty. */
export function splitSummary(summary) {
  const advice = ADVICE.exec(summary);
  if (!advice || advice.index === 0) return {finding: summary, advice: ''};
  return {finding: `${summary.slice(0, advice.index)}.`, advice: capital(advice[1])};
}

export const signOf = event => (event.recovering && !event.cleared ? 'recovering' : event.kind);
export const leadingEvent = plant => plant.open_events.find(event => signOf(event) === plant.condition);

/** Each part that has a tile: `name` as people read it, and `at`, its place among the units or -1 for the plant. */
export function partsOf(plant) {
  const {health} = plant;
  if (!health || !plant.layout.heating) return [];
  const units = health.units.map(unit => ({...unit, name: unit.unit, at: plant.layout.units.indexOf(unit.unit)}));
  const whole = {...health.plant, name: 'Whole plant', at: -1};
  return units.length === 1 && units[0].capacity !== null ? units : [whole, ...units];
}

/** The worst open event about a part. Each event about the plant's health is about the whole plant too. */
export function eventAbout(plant, part) {
  const standsForPlant = part.at < 0 || plant.health.units.length === 1;
  const common = event => event.unit === null && event.cause === 'capacity' && part.high !== null && part.high < 1;
  return plant.open_events.find(
    event => HEALTH_KINDS.includes(event.kind) && (standsForPlant || event.unit === part.unit || common(event)),
  );
}

/** The part whose capacity an open event is about. */
export function losingPart(plant, event) {
  if (event.cause !== 'capacity' || event.cleared) return undefined;
  return partsOf(plant).find(part => event.unit === null || part.unit === event.unit);
}

const WORDED_CAPACITY = /(?<!other units give )\b\d+% \(\d+ to \d+\)/;
const WORDED_OUTLOOK = / It loses [^.]*(\.\d[^.]*)? by [^.]*\./;

/**
 * The monitor words an open event again only when its figures have moved by a few points, since each wording is a
 * message. Here it gets the tiles' figures, and leaves the outlook to the tasks.
 */
export function summaryOf(plant, event) {
  const part = losingPart(plant, event);
  if (part?.capacity == null) return event.summary;
  return event.summary
    .replace(WORDED_CAPACITY, `${wholePercent(part.capacity)}% (${rangeName(part)})`)
    .replace(WORDED_OUTLOOK, '');
}

export const isWeakening = part => part.fails_by !== null || (part.high !== null && part.high < CLEARLY_WEAK);

/** The parts that are losing capacity with no event about them; the plant only if no unit accounts for it. */
export function weakeningParts(plant) {
  const parts = partsOf(plant).filter(isWeakening);
  return parts.filter(part => !eventAbout(plant, part) && (part.at >= 0 || parts.length === 1));
}

/** Why the figures may not tell how the plant is now; null if they do. */
export function doubtAbout(plant) {
  const open = cause => plant.open_events.some(event => event.cause === cause && !event.recovering);
  if (open('thermometer')) return 'Not reliable until the thermometers are checked';
  const blind = NOT_CURRENT.includes(plant.condition) || plant.open_events.some(event => event.kind === 'no-data');
  return blind || open('stopped') ? 'As last measured, not as it is now' : null;
}

export function toneOf(plant, part) {
  const event = eventAbout(plant, part);
  if (event) return signOf(event);
  if (part.capacity === null || doubtAbout(plant)) return 'unknown';
  return isWeakening(part) ? 'watch' : 'sound';
}

/** The banner's `sign` and `text`. Green is only for a plant about which there is nothing else to say. */
export function verdictOf(plant) {
  if (plant.condition !== 'healthy') {
    const event = leadingEvent(plant);
    return {sign: plant.condition, text: event ? splitSummary(summaryOf(plant, event)).finding : plant.summary};
  }
  if (plant.problems.length > 0) {
    return {sign: 'attention', text: 'No alarm is open, but you may miss one until this is put right.'};
  }
  const weak = weakeningParts(plant).filter(part => part.capacity !== null);
  if (weak.length > 0) {
    const gives = weak.map(part => `${part.name} gives ${wholePercent(part.capacity)}% of its learnt output.`);
    return {sign: 'watch', text: gives.join(' ')};
  }
  return {sign: 'healthy', text: plant.summary};
}

export const rangeName = part => `${wholePercent(part.low)} to ${wholePercent(part.high)}`;
export const hasFailed = (plant, part) => part.fails_by !== null && part.fails_by <= plant.health.date;
