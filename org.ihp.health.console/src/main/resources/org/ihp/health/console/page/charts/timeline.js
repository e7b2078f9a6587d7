// The charts of the open plant, and the period that they show.

import {askForPeriod} from '../actions/ask.js';
import {askToConfirm} from '../actions/decisions.js';
import {button, byId, el, say, show, toggle} from '../dom.js';
import {eventPeriod} from '../events/list.js';
import {address, known, loadSeries, plantTime, REPORT} from '../source.js';
import {
  conditionLabel,
  DAY,
  HOUR,
  lengthName,
  millis,
  MINUTE,
  periodFields,
  periodName,
  periodOf,
  zoneName,
} from '../words.js';
import {workingGroups} from './indices.js';
import {GUTTER, Stack} from './plot.js';
import {FIRST_CHANNELS, readingPanels} from './readings.js';
import {NARROW} from './series.js';

/** @type {[string, number][]} */
const RANGES = [
  ['6 h', 6 * HOUR],
  ['1 day', DAY],
  ['7 days', 7 * DAY],
  ['30 days', 30 * DAY],
  ['All', Infinity],
];
const MOST_CHANNELS = 12;

export class Timeline {
  /**
   * @param openEvent takes an event's id
   * @param drawn is called after each drawing
   */
  constructor(openEvent, drawn) {
    this.openEvent = openEvent;
    this.drawn = drawn;
    this.lanes = el('div');
    this.empty = el('p', {class: 'empty', hidden: true});
    this.picker = el('div');
    byId('charts').append(this.picker, this.lanes, this.empty);
    this.stack = new Stack(byId('charts'), period => this.showPeriod(period));
    this.workings = new Stack(byId('indices'), period => this.showPeriod(period));
    this.asked = 0;
  }

  /** With `to` null the charts end at the present, and move along with it. */
  reset() {
    this.view = {length: REPORT ? Infinity : null, to: null};
    this.channels = null;
    this.series = null;
    this.asked++;
    this.stack.clear();
    this.workings.clear();
    show(this.lanes);
  }

  interval() {
    return known.plant.layout.interval_seconds * 1000;
  }

  bounds() {
    const span = periodOf(known.plant.span);
    const to = Math.max(plantTime(), span?.to ?? 0);
    return {from: Math.min(span?.from ?? to, to - 10 * this.interval()), to};
  }

  /** Until the viewer chooses: a length in which single runs show, and the last readings even if they stopped long ago. */
  length() {
    const silence = known.plant.last_data ? plantTime() - millis(known.plant.last_data) : 0;
    const narrow = byId('charts').clientWidth < NARROW;
    const usual =
      this.interval() > 15 * MINUTE && !narrow ? 7 * DAY : Math.min(DAY, this.interval() * (narrow ? 360 : 1440));
    return (
      this.view.length ?? RANGES.map(([, length]) => length).find(length => length >= Math.max(usual, 1.2 * silence))
    );
  }

  period() {
    const bounds = this.bounds();
    const chosen = this.view.length === null ? Math.min(this.length(), bounds.to - bounds.from) : this.length();
    if (chosen === Infinity) return bounds;
    const to = this.view.to ?? Math.min(bounds.to, plantTime() + this.interval());
    return {from: Math.round(to - chosen), to: Math.round(to)};
  }

  showPeriod({from, to}) {
    const bounds = this.bounds();
    const length = Math.min(Math.max(to - from, 10 * this.interval()), bounds.to - bounds.from);
    const end = Math.max((from + to + length) / 2, bounds.from + length);
    this.choose({length, to: end >= bounds.to ? null : end});
  }

  choose(view) {
    this.view = view;
    this.refresh(true).catch(error => say(error.message));
  }

  /** Loads again only if the picture would change, since a long period is real work for a gateway. */
  async refresh(force) {
    const period = this.period();
    this.drawControls(period);
    const old = this.series;
    const moved = old && Math.abs(period.to - old.period.to) >= Math.max(old.step, (period.to - period.from) / 500);
    const basis = JSON.stringify([known.plant.layout, known.plant.span?.from, known.plant.stamp]);
    if (force || !old || moved || basis !== this.basis) {
      const ticket = ++this.asked;
      const series = await loadSeries(period, byId('charts').clientWidth);
      if (ticket !== this.asked) return;
      this.series = series;
      this.basis = basis;
      this.draw();
    }
  }

  drawControls(period) {
    const length = period.to - period.from;
    const bounds = this.bounds();
    const shift = (from, to) => () => this.showPeriod({from: period.from + from * length, to: period.to + to * length});
    const following = this.view.to === null;
    const move = (sign, name, action) => button(sign, action, {'aria-label': name, title: name});
    show(
      byId('ranges'),
      RANGES.map(([name, each]) =>
        toggle(name, following && this.length() === each, () => this.choose({length: each, to: null})),
      ),
    );
    show(
      byId('moves'),
      move('←', 'Earlier', shift(-0.5, -0.5)),
      move('→', 'Later', shift(0.5, 0.5)),
      move('+', 'Zoom in', following ? shift(0.5, 0) : shift(0.25, -0.25)),
      move('−', 'Zoom out', following ? shift(-1, 0) : shift(-0.5, 0.5)),
      button('Dates…', () => askForPeriod(period, bounds, chosen => this.showPeriod(chosen))),
    );
    const {plant, span, model_version: model} = known.plant;
    show(
      byId('chart-actions'),
      !REPORT &&
        span && [
          el(
            'a',
            {class: 'button', href: address('history', {plant, ...periodFields(period)}), download: true},
            'Download this period (CSV)',
          ),
          el('a', {class: 'button', href: address('history', {plant}), download: true}, 'Download all history'),
          known.viewer.may_change &&
            model !== null &&
            button('Confirm this period as normal…', () => askToConfirm(periodFields(period))),
        ],
    );
  }

  draw() {
    const {series} = this;
    if (!series || !known.plant) return;
    const {period, layout} = series;
    show(
      byId('shown'),
      `${periodName(period)} (${zoneName()}). `,
      series.daily
        ? "Lines are each day's mean, and bands reach from its lowest to its highest. "
        : series.thinned && `The highest and lowest of every ${lengthName(series.step)} are drawn. `,
      series.hasValues &&
        matchMedia('(hover: hover)').matches &&
        el('span', {class: 'screen-only'}, 'Drag across a chart to zoom in.'),
    );
    this.drawLanes(period);
    this.channels = (this.channels ?? layout.channels.slice(0, FIRST_CHANNELS)).filter(name =>
      layout.channels.includes(name),
    );
    this.drawPicker(layout);
    this.empty.hidden = series.hasValues;
    show(this.empty, known.plant.span ? 'No readings in this period.' : 'No readings yet.');
    this.stack.root.hidden = !series.hasValues;
    const channels = this.channelNumbers();
    this.stack.draw(series.hasValues ? [{panels: readingPanels(series, [series], channels, 200)}] : [], period);
    if (byId('workings').open) this.workings.draw(series.hasValues ? workingGroups(series, channels) : [], period);
    this.drawn();
  }

  channelNumbers() {
    const {channels, heating} = known.plant.layout;
    const chosen = (!heating && this.channels) || channels.slice(0, FIRST_CHANNELS);
    return channels.map((name, at) => at).filter(at => chosen.includes(channels[at]));
  }

  /** Events as bars above the charts; one that overlaps another takes the next lane. */
  drawLanes(period) {
    const place = time =>
      (100 * (Math.max(period.from, Math.min(period.to, time)) - period.from)) / (period.to - period.from);
    const lanes = [];
    for (const event of [...known.details.events].sort((one, other) => millis(one.began) - millis(other.began))) {
      const {from, to} = eventPeriod(event);
      if (to < period.from || from > period.to) continue;
      const [left, right] = [place(from), event.cleared ? place(to) : 100];
      const lane = lanes.find(each => each.end <= left) ?? lanes[lanes.push({bars: [], end: 0}) - 1];
      lane.end = right;
      lane.bars.push(
        button([conditionLabel(event.kind), event.cleared && ', cleared'], () => this.openEvent(event.id), {
          class: event.cleared ? `${event.kind} past` : event.kind,
          title: event.summary,
          style: {left: `min(${left}%, 100% - 22px)`, width: `${right - left}%`},
        }),
      );
    }
    const style = {marginLeft: `${GUTTER.left}px`, marginRight: `${GUTTER.right}px`};
    show(
      this.lanes,
      lanes.map(lane => el('div', {class: 'lane', style}, lane.bars)),
    );
  }

  drawPicker(layout) {
    const pick = name => () => {
      const others = this.channels.filter(each => each !== name);
      this.channels = this.channels.includes(name) ? others : [...others, name].slice(-MOST_CHANNELS);
      this.draw();
    };
    show(
      this.picker,
      !layout.heating &&
        layout.channels.length > FIRST_CHANNELS &&
        el(
          'details',
          {},
          el('summary', {}, `Channels: ${this.channels.length} of ${layout.channels.length} shown`),
          el(
            'div',
            {class: 'picker buttons'},
            layout.channels.map(name => toggle(name, this.channels.includes(name), pick(name))),
          ),
        ),
    );
  }
}
