// One unit's capacity day by day, and where a decline leads.

import {dot, label, QUIET, Stack, unitAxis, UNSEEN} from '../charts/plot.js';
import {brokenLine, valuesNear} from '../charts/series.js';
import {el, quiet, show} from '../dom.js';
import {known} from '../source.js';
import {hasFailed, partsOf, rangeName, toneOf, weakeningParts} from '../status/verdict.js';
import {calendarDay, dateName, DAY, millis, wholePercent} from '../words.js';
import {capacityDays, dayTimes, LONGEST_JOINED_GAP} from './days.js';

const FAILED_SHARE = 0.4;
const TONE_COLOURS = {fault: '#b3261e', degradation: '#985000', watch: '#985000', 'new-pattern': '#6b3fa8'};
export const toneColour = tone => TONE_COLOURS[tone] ?? '#0b5cad';

function drawLevel(ctx, plot, percentage, words) {
  const y = Math.round(plot.valToPos(percentage, 'y', true));
  ctx.fillStyle = QUIET;
  ctx.fillRect(plot.bbox.left, y, plot.bbox.width, devicePixelRatio);
  if (words) label(ctx, words, plot.bbox.left + 4 * devicePixelRatio, y + 9 * devicePixelRatio, 'left');
}

function drawOutlook(ctx, plot, part, today, colour) {
  const [x, end] = [today, millis(part.fails_by)].map(time => plot.valToPos(time, 'x', true));
  const [y, failed] = [part.capacity, FAILED_SHARE].map(share => plot.valToPos(100 * share, 'y', true));
  Object.assign(ctx, {strokeStyle: colour, lineWidth: 2 * devicePixelRatio});
  ctx.setLineDash([4 * devicePixelRatio, 4 * devicePixelRatio]);
  ctx.beginPath();
  ctx.moveTo(x, y);
  ctx.lineTo(end, failed);
  ctx.stroke();
  if (end <= plot.bbox.left + plot.bbox.width)
    label(ctx, dateName(part.fails_by), end, failed + 9 * devicePixelRatio, 'right');
}

function capacitySpec(plant, part, declining) {
  const {times, capacity, low, high} = capacityDays(part);
  const judged = times.map((time, day) => day).filter(day => capacity[day] !== null);
  const percentages = column => judged.map(day => 100 * column[day]);
  const line = brokenLine(
    judged.map(day => times[day]),
    [capacity, low, high].map(percentages),
    LONGEST_JOINED_GAP,
  );
  const colour = toneColour(toneOf(plant, part));
  const words = (time, [share, least, most]) =>
    `${calendarDay(time)}: ${Math.round(share)}% (${Math.round(least)} to ${Math.round(most)})`;
  const today = times.at(-1);
  return {
    title: part.name,
    height: 190,
    wholeDays: true,
    line,
    range: [0, Math.min(200, Math.max(120, ...percentages(capacity).map(share => share + 5)))],
    resting:
      part.capacity === null
        ? 'not judged now'
        : `${dateName(plant.health.date)}: ${wholePercent(part.capacity)}% (${rangeName(part)})`,
    strokes: [{stroke: colour, width: 2}, UNSEEN, UNSEEN],
    bands: [{series: [3, 2], fill: `${colour}26`}],
    axis: unitAxis('%'),
    under(ctx, plot) {
      drawLevel(ctx, plot, 100, '');
      drawLevel(ctx, plot, 100 * FAILED_SHARE, 'Failed: 60% lost');
    },
    over(ctx, plot) {
      if (line[0].at(-1) === today) dot(ctx, plot, today, line[1].at(-1), colour);
      if (declining) drawOutlook(ctx, plot, part, today, colour);
    },
    reading(time) {
      const day = Math.round(time / DAY) * DAY;
      const values = valuesNear(line, day, 0);
      return values?.[0] == null ? `${calendarDay(day)}: not judged` : words(day, values);
    },
  };
}

export class CapacityChart {
  constructor(card) {
    this.card = card;
    this.note = quiet();
    card.append(el('h2', {}, 'Capacity over time'), this.note);
    this.stack = new Stack(card);
    this.at = null;
  }

  /** @param at a part's place, or null for the one that most needs a look */
  choose(at) {
    this.at = at;
  }

  chosen() {
    const {plant} = known;
    const parts = partsOf(plant);
    const named = plant.open_events.map(event => parts.find(part => part.at >= 0 && part.unit === event.unit));
    return parts.find(part => part.at === this.at) ?? named.find(Boolean) ?? weakeningParts(plant)[0] ?? parts[0];
  }

  draw() {
    const {plant} = known;
    const part = this.chosen();
    this.card.hidden = !partsOf(plant).some(each => capacityDays(each).capacity.some(share => share !== null));
    if (this.card.hidden) return;
    const times = dayTimes();
    const today = times.at(-1);
    const from = Math.min(times[0], today - 7 * DAY);
    const declining = part.capacity !== null && part.fails_by !== null && !hasFailed(plant, part);
    // A date far ahead must not squeeze the past into a corner.
    const to = declining ? Math.min(millis(part.fails_by), today + Math.max(today - from, 60 * DAY)) : today;
    show(
      this.note,
      'The band is the likely range. ',
      declining && 'The dashed line continues the decline. ',
      partsOf(plant).length > 1 && el('span', {class: 'screen-only'}, 'Choose a tile to see another unit.'),
    );
    this.stack.draw([{panels: [capacitySpec(plant, part, declining)]}], {from, to: to + (to - from) / 50});
  }
}
