// One event beside a normal period.

import {eventButtons} from '../actions/decisions.js';
import {gaugePanels, INDICES, scorePanel} from '../charts/indices.js';
import {Stack} from '../charts/plot.js';
import {readingPanels} from '../charts/readings.js';
import {button, byId, el, present, quiet, show, toggle} from '../dom.js';
import {known, loadSeries} from '../source.js';
import {signOf, summaryOf} from '../status/verdict.js';
import {conditionLabel, DAY, millis, periodName, periodOf} from '../words.js';
import {eventPeriod, eventTags, eventTimes, stepLine} from './list.js';

/**
 * Periods that no event touches, at the same time of day as `period`, best first: the nearest before it, then the
 * nearest after. If none is as long, the longest stretches without an event follow.
 */
function quietPeriods(period) {
  const span = periodOf(known.plant.span);
  if (!span) return [];
  const stretches = [];
  let from = span.from;
  for (const busy of [...known.details.events.map(eventPeriod), {from: span.to, to: span.to}].sort(
    (a, b) => a.from - b.from,
  )) {
    if (busy.from > from) stretches.push({from, to: Math.min(busy.from, span.to)});
    from = Math.max(from, busy.to);
  }
  const earlier = stretches.filter(each => each.from < period.from).reverse();
  const aligned = [...earlier, ...stretches.filter(each => each.from >= period.from)].flatMap(each => {
    const shift =
      each.from < period.from ? Math.floor((each.to - period.to) / DAY) : Math.ceil((each.from - period.from) / DAY);
    const moved = {from: period.from + shift * DAY, to: period.to + shift * DAY};
    return moved.from >= each.from && moved.to <= each.to ? [moved] : [];
  });
  const longest = stretches.filter(each => each.to > each.from).sort((a, b) => b.to - b.from - (a.to - a.from));
  return [
    ...aligned,
    ...longest.map(each => ({from: Math.max(each.from, each.to - (period.to - period.from)), to: each.to})),
  ];
}

export class EventView {
  constructor(timeline) {
    this.timeline = timeline;
    this.dialog = byId('event');
    this.sides = [0, 1].map(() => {
      const head = el('div');
      const side = el('section', {}, head);
      byId('compare').append(side);
      return {head, stack: new Stack(side)};
    });
    this.asked = 0;
  }

  event() {
    return known.details.events.find(event => event.id === this.id);
  }

  open(id) {
    this.id = id;
    const {from, to} = eventPeriod(this.event());
    this.dialog.showModal();
    this.compare(to - from <= 2 * DAY);
    this.dialog.querySelector('button').focus();
  }

  /** The whole event, or a part in which single runs can be seen: its latest, or once cleared, where it was raised. */
  period() {
    const event = this.event();
    const whole = eventPeriod(event);
    const least = 60 * this.timeline.interval();
    if (this.whole) return {from: Math.min(whole.from, whole.to - least), to: whole.to};
    const to = event.cleared ? Math.min(whole.to, Math.max(millis(event.raised), whole.from + 12 * least)) : whole.to;
    return {from: to - 12 * least, to};
  }

  drawText() {
    const event = this.dialog.open && this.event();
    if (!event) return;
    const zoom = () => {
      const {from, to} = eventPeriod(event);
      this.dialog.close();
      this.timeline.showPeriod({from: from - (to - from) / 2, to: to + (to - from) / 10});
      byId('timeline').scrollIntoView();
    };
    show(
      byId('event-text'),
      el(
        'div',
        {class: 'heading'},
        el('h2', {id: 'event-title'}, conditionLabel(signOf(event))),
        button('Close', () => this.dialog.close()),
      ),
      el('div', {class: 'tags'}, el('span', {}, eventTimes(event)), eventTags(event)),
      el('p', {}, summaryOf(known.plant, event)),
      el('div', {class: 'buttons'}, eventButtons(event)),
    );
    show(
      byId('event-views'),
      toggle('Whole event', this.whole, () => this.compare(true)),
      toggle('Close up', !this.whole, () => this.compare(false)),
      button('Show in the main charts', zoom),
    );
    show(
      byId('event-steps'),
      el('h3', {}, 'What has happened'),
      el('ul', {}, event.steps.map(stepLine)),
      quiet(`Event id: ${event.id}`),
    );
  }

  async compare(whole) {
    const ticket = ++this.asked;
    this.whole = whole;
    this.pair = null;
    this.drawText();
    for (const {head, stack} of this.sides) {
      stack.clear();
      show(head, quiet('Loading…'));
    }
    try {
      const pixels = this.sides[0].head.clientWidth;
      const period = this.period();
      const own = await loadSeries(period, pixels);
      let normal;
      for (const candidate of quietPeriods(period).slice(0, 4)) {
        normal = await loadSeries(candidate, pixels);
        if (normal.hasValues) break;
      }
      if (ticket !== this.asked) return;
      this.pair = [own, normal?.hasValues ? normal : null];
      this.drawCharts();
    } catch (error) {
      if (ticket === this.asked)
        this.sides.forEach(({head}, at) => show(head, at === 0 && el('p', {class: 'notice'}, error.message)));
    }
  }

  drawCharts() {
    if (!this.dialog.open || !this.pair) return;
    const peers = present(this.pair);
    const [own] = this.pair;
    const worst = INDICES.map((name, index) => index).sort((a, b) => own.shareAbove(b) - own.shareAbove(a))[0];
    this.pair.forEach((series, at) => {
      const {head, stack} = this.sides[at];
      show(
        head,
        el('h3', {}, at ? 'A normal period' : 'This event'),
        series
          ? quiet(periodName(series.period))
          : el('p', {class: 'empty'}, 'The history has no period without an event.'),
      );
      if (!series) return;
      const groups = [
        readingPanels(series, peers, this.timeline.channelNumbers(), 170),
        present([
          gaugePanels(series, peers, this.event()?.unit),
          series.scored > 0 && scorePanel(series, worst, peers, 60),
        ]),
      ];
      stack.draw(
        groups.filter(panels => panels.length).map(panels => ({panels})),
        series.period,
      );
    });
  }
}
