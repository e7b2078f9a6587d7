// The daily health reports as series. Each ends on the status's own report, which the tiles show too.

import {known} from '../source.js';
import {DAY, millis} from '../words.js';

/** Judged days further apart than this are not joined by a line. */
export const LONGEST_JOINED_GAP = 5 * DAY;

/** Gives a function that takes a stored column and today's value. */
function upToToday() {
  const past = known.days.dates.filter(date => date < known.plant.health.date).length;
  return (column, today) => [...(column?.slice(0, past) ?? Array(past).fill(null)), today];
}

export const dayTimes = () => upToToday()(known.days.dates, known.plant.health.date).map(millis);

export function capacityDays(part) {
  const stored = part.at < 0 ? known.days.plant : known.days.units[part.at];
  const joined = upToToday();
  return {
    times: dayTimes(),
    capacity: joined(stored?.capacity, part.capacity),
    low: joined(stored?.low, part.low),
    high: joined(stored?.high, part.high),
  };
}

/** Each day on which the output was measured, oldest first. */
export function outputDays() {
  const {health} = known.plant;
  if (!health) return [];
  const joined = upToToday();
  const outdoor = joined(known.days.outdoor, health.outdoor);
  const output = joined(known.days.output, health.output);
  return dayTimes()
    .map((time, day) => ({time, outdoor: outdoor[day], output: output[day]}))
    .filter(day => day.output !== null && day.outdoor !== null);
}
