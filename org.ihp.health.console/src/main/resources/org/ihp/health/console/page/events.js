// The list of events, and one event beside a normal period.

import {eventButtons, isShelved} from './actions.js';
import {eventView, timeline} from './app.js';
import {button, byId, el, present, quiet, show, toggle} from './dom.js';
import {gaugePanels, INDICES, readingPanels, scorePanel} from './panels.js';
import {Stack} from './plot.js';
import {known, loadSeries, plantTime, REPORT} from './source.js';
import {withAdvice} from './status.js';
import {
  capital,
  conditionLabel,
  count,
  DAY,
  fullTime,
  millis,
  MINUTE,
  periodName,
  periodOf,
  shortTime,
} from './words.js';

export const FIRST_EVENTS = 6;
const STEPS = {'marked-as-fault': 'Marked as a real fault', confirmed: 'Confirmed as normal'};
let allEventsShown = false;

export function eventPeriod(event) {
  const from = millis(event.began);
  return {from, to: Math.max(from + MINUTE, event.cleared ? millis(event.cleared) : plantTime())};
}

export function eventTags(event) {
  const tag = text => el('span', {class: 'tag'}, text);
  return [
    event.cleared ? tag('Cleared') : el('span', {class: 'tag strong'}, 'Open'),
    event.acknowledged && tag('Acknowledged'),
    isShelved(event) && tag(`Shelved until ${shortTime(millis(event.shelved_until))}`),
    event.verdict === 'confirmed' && tag('Confirmed as normal'),
    event.verdict === 'real-fault' && tag('Real fault'),
  ];
}

const eventTimes = event =>
  `Began ${fullTime(millis(event.began))}, raised ${shortTime(millis(event.raised))}` +
  (event.cleared ? `, cleared ${shortTime(millis(event.cleared))}` : '');

export const compareButton = event => button('Compare with normal', () => eventView.open(event.id), {class: 'primary'});

export function drawEvents() {
  const {events} = known.details;
  const open = events.filter(event => !event.cleared);
  const listed = [...open, ...events.filter(event => event.cleared)].slice(
    0,
    allEventsShown ? Infinity : open.length + FIRST_EVENTS,
  );
  show(
    byId('events'),
    el('h2', {}, 'Events'),
    events.length === 0 && el('p', {}, 'None.'),
    el(
      'ul',
      {class: 'rows'},
      listed.map(event =>
        el(
          'li',
          {},
          el('div', {class: 'tags'}, conditionLabel(event.kind), el('span', {}, eventTimes(event)), eventTags(event)),
          el('p', {}, event.summary),
          el('div', {class: 'buttons'}, compareButton(event), !event.cleared && eventButtons(event)),
        ),
      ),
    ),
    listed.length < events.length &&
      button(`Show all ${events.length}`, () => {
        allEventsShown = true;
        drawEvents();
      }),
    REPORT?.events_left_out > 0 &&
      quiet(`${count(REPORT.events_left_out, 'older event')} left out; ihp replay --events lists all.`),
  );
}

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
  constructor() {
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
    const least = 60 * timeline.interval();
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
      timeline.showPeriod({from: from - (to - from) / 2, to: to + (to - from) / 10});
      byId('timeline').scrollIntoView();
    };
    show(
      byId('event-text'),
      el(
        'div',
        {class: 'heading'},
        el('h2', {id: 'event-title'}, conditionLabel(event.kind)),
        button('Close', () => this.dialog.close()),
      ),
      el('div', {class: 'tags'}, el('span', {}, eventTimes(event)), eventTags(event)),
      el('p', {}, withAdvice(event.summary)),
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
      el(
        'ul',
        {},
        event.steps.map(step =>
          el(
            'li',
            {},
            `${fullTime(millis(step.time))}: ${STEPS[step.action] ?? capital(step.action)}`,
            step.by && [' by ', el('bdi', {}, step.by)],
            step.note && ['. ', el('bdi', {}, step.note)],
          ),
        ),
      ),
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
    const units = present([this.event()?.unit]);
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
        readingPanels(series, peers, timeline.channelNumbers(), 170),
        present([gaugePanels(series, peers, units), series.scored > 0 && scorePanel(series, worst, peers, 60)]),
      ];
      stack.draw(
        groups.filter(panels => panels.length).map(panels => ({panels})),
        series.period,
      );
    });
  }
}
