// Charts on one time axis, drawn by uPlot.

import {el, quiet, show} from '../dom.js';
import {clockTime, DAY, dayName, figure, MINUTE, monthName, secondTime} from '../words.js';

export const INK = '#1c2530';
export const QUIET = '#55616e';
/** For a line that is only the edge of a band. */
export const UNSEEN = {stroke: 'transparent', width: 0.1};
const GRID = {stroke: '#1c253014', width: 1};
const FONT = '12px system-ui, sans-serif';
/** The same on every chart, so that their time axes line up. */
export const GUTTER = {left: 60, right: 26};
const TIME_AXIS_HEIGHT = 24;
export const ROUND_STEPS = Array.from({length: 25}, (unused, at) =>
  [1, 2, 5].map(digit => Number(`${digit}e${at - 9}`)),
).flat();

function timeTicks(plot, ticks, axis, space, step) {
  return ticks.map(time => {
    const date = new Date(time);
    if (step >= 28 * DAY) return monthName(time);
    if (date.getHours() + date.getMinutes() + date.getSeconds() === 0) return dayName(time);
    return step < MINUTE ? secondTime(time) : clockTime(time);
  });
}

/** In pixels: the least room between two ticks, on an axis that has no times of day. */
const dayOrMore = (plot, axis, from, to, width) => Math.max(72, (0.9 * width * DAY) / (to - from));

export const unitAxis = unit => ({values: (plot, ticks) => ticks.map(tick => `${figure(tick)}${unit}`)});

export function label(ctx, words, x, y, textAlign) {
  Object.assign(ctx, {
    font: `${12 * devicePixelRatio}px system-ui, sans-serif`,
    fillStyle: QUIET,
    textAlign,
    textBaseline: 'middle',
  });
  ctx.fillText(words, x, y);
}

export function dot(ctx, plot, time, value, colour) {
  ctx.fillStyle = colour;
  ctx.beginPath();
  ctx.arc(plot.valToPos(time, 'x', true), plot.valToPos(value, 'y', true), 3.5 * devicePixelRatio, 0, 2 * Math.PI);
  ctx.fill();
}

/** A value with no neighbour makes no line, so it gets a point: a new plant's first reading is one. */
function lonePoints(plot, column) {
  const values = plot.data[column];
  return values.flatMap((value, row) =>
    value != null && values[row - 1] == null && values[row + 1] == null ? [row] : [],
  );
}

const pointsOf = ({stroke}) => ({show: false, filter: lonePoints, size: 4, width: 0, fill: stroke});

/** Calls `draw` with the canvas cut to the plotting area, in device pixels. */
function painter(draw) {
  return plot => {
    const {ctx, bbox} = plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    draw(ctx, plot);
    ctx.restore();
  };
}

/**
 * One chart with its caption. A spec has `title`, `height`, `line`, `range`, `strokes` and `reading(time)`, and may
 * have `keys`, `resting` (shown in place of a reading), `scale`, `axis`, `bands`, `under`, `over`, `timeAxis`
 * and `wholeDays`.
 */
class Panel {
  constructor(parent, stack) {
    this.stack = stack;
    this.plot = null;
    this.label = el('span', {class: 'caption'});
    this.reading = el('span', {class: 'reading'});
    this.frame = el('div', {class: 'plot', role: 'img'});
    parent.append(el('div', {class: 'panel'}, el('div', {class: 'caption'}, this.label, this.reading), this.frame));
  }

  draw(spec, period) {
    this.spec = spec;
    this.period = period;
    show(this.label, el('b', {}, spec.title), spec.keys);
    this.frame.setAttribute('aria-label', `Chart: ${spec.title}. ${spec.resting ?? ''}`);
    const size = {width: this.frame.clientWidth, height: spec.height + (spec.timeAxis ? TIME_AXIS_HEIGHT : 0)};
    this.plot ??= new uPlot({...this.options(spec), ...size}, spec.line, this.frame);
    this.plot.batch(() => {
      if (size.width !== this.plot.width) this.plot.setSize(size);
      spec.strokes.forEach(({width, dash}, at) => Object.assign(this.plot.series[at + 1], {width, dash}));
      this.plot.setData(spec.line, false);
      this.plot.setScale('x', {min: period.from, max: period.to});
    });
    this.read();
  }

  options(spec) {
    const text = {font: FONT, stroke: QUIET, grid: GRID, ticks: {show: false}};
    return {
      ms: 1,
      legend: {show: false},
      padding: [6, GUTTER.right, spec.timeAxis ? 0 : 6, 0],
      scales: {x: {range: () => [this.period.from, this.period.to]}, y: {range: () => this.spec.range, ...spec.scale}},
      axes: [
        {
          ...text,
          space: spec.wholeDays ? dayOrMore : 72,
          size: spec.timeAxis ? TIME_AXIS_HEIGHT : 0,
          values: spec.timeAxis ? timeTicks : () => [],
        },
        {...text, space: 22, size: GUTTER.left, incrs: ROUND_STEPS, ...spec.axis},
      ],
      series: [{}, ...spec.strokes.map(stroke => ({points: pointsOf(stroke), ...stroke}))],
      bands: spec.bands,
      cursor: {
        y: false,
        points: {show: false},
        drag: {x: Boolean(this.stack.zoom), setScale: false, dist: 8},
        bind: {dblclick: () => null},
        sync: {key: this.stack.key, filters: {pub: type => type === 'mousemove'}},
      },
      hooks: {
        drawClear: [painter((ctx, plot) => this.spec.under?.(ctx, plot))],
        draw: [painter((ctx, plot) => this.spec.over?.(ctx, plot))],
        setCursor: [() => this.read()],
        setSelect: [plot => this.selected(plot)],
      },
    };
  }

  read() {
    const left = this.plot?.cursor.left;
    const time = left >= 0 ? this.plot.posToVal(left, 'x') : NaN;
    const words = Number.isFinite(time) ? this.spec.reading(time) : (this.spec.resting ?? '');
    this.reading.textContent = words;
    this.reading.classList.toggle('outside', /^[▲▼]/.test(words));
  }

  selected(plot) {
    const {left, width} = plot.select;
    if (width === 0) return;
    for (const panel of this.stack.panels) panel.plot.setSelect({left: 0, width: 0}, false);
    this.stack.zoom({from: plot.posToVal(left, 'x'), to: plot.posToVal(left + width, 'x')});
  }
}

/** Groups of panels that share a cursor. A group has `panels`, and may have `title`, `note` and `footer`. */
export class Stack {
  static made = 0;

  /** @param zoom takes the period that the viewer has dragged across */
  constructor(parent, zoom) {
    this.zoom = zoom;
    this.key = `stack-${Stack.made++}`;
    this.panels = [];
    this.spoken = el('p', {class: 'quiet', 'aria-live': 'polite'});
    this.root = el('div', {
      class: 'stack',
      tabindex: 0,
      role: 'group',
      'aria-label': 'Charts. The left and right arrow keys read out values.',
    });
    this.root.addEventListener('keydown', event => this.moveCursor(event));
    parent.append(this.root, this.spoken);
  }

  draw(groups, period) {
    const shape = JSON.stringify(
      groups.map(group =>
        group.panels.map(spec => [spec.title, spec.height, spec.strokes.map(({stroke, fill}) => [stroke, fill])]),
      ),
    );
    if (shape !== this.shape) this.build(groups);
    this.shape = shape;
    groups.forEach((group, at) => {
      const {head, panels, foot} = this.groups[at];
      show(head, group.title && el('h3', {}, group.title), group.note && quiet(group.note));
      show(foot, group.footer);
      group.panels.forEach((spec, row) =>
        panels[row].draw({timeAxis: row === group.panels.length - 1, ...spec}, period),
      );
    });
  }

  build(groups) {
    this.clear();
    this.groups = groups.map(group => {
      const [head, body, foot] = [el('div'), el('div'), el('div')];
      this.root.append(el('div', {class: 'group'}, head, body, foot));
      return {head, foot, panels: group.panels.map(() => new Panel(body, this))};
    });
    this.panels = this.groups.flatMap(group => group.panels);
  }

  clear() {
    for (const panel of this.panels) panel.plot?.destroy();
    this.panels = [];
    this.shape = null;
    this.root.replaceChildren();
    this.spoken.replaceChildren();
  }

  moveCursor(event) {
    const direction = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (!direction || event.target !== this.root || event.altKey || !this.panels.length) return;
    event.preventDefault();
    const {cursor, over} = this.panels[0].plot;
    const last = over.clientWidth - 1;
    const left = cursor.left < 0 ? last / 2 : cursor.left + direction * (event.shiftKey ? 40 : 4);
    for (const panel of this.panels) panel.plot.setCursor({left: Math.max(1, Math.min(last, left)), top: 1});
    this.spoken.textContent = this.panels
      .filter(panel => panel.reading.textContent)
      .map(panel => `${panel.spec.title}: ${panel.reading.textContent}.`)
      .join(' ');
  }
}
