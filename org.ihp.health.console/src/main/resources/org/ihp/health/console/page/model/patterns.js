// The operating patterns that the monitor has learnt.

import {patternChip, patternColour} from '../charts/indices.js';
import {INK} from '../charts/plot.js';
import {lineKey, LINES} from '../charts/readings.js';
import {rangeOf} from '../charts/series.js';
import {byId, el, quiet, show, svg} from '../dom.js';
import {known} from '../source.js';
import {capital, channelName, lengthName, percent, valueName} from '../words.js';

const OTHER_LINES = [{stroke: INK}, {stroke: '#0b5cad', dash: [5, 2]}, {stroke: '#b8420a', dash: [1.5, 2.5]}];
const SHAPE = {width: 180, height: 120, left: 36, bottom: 16};

/** A pattern's typical course. All patterns share their scales, so that they can be compared by eye. */
function patternShape(pattern, channels, layout, leastSpans) {
  const {width, height, left, bottom} = SHAPE;
  const range = channel =>
    rangeOf(
      known.details.patterns.map(each => [[], ...(layout.heating ? each.trajectory : [each.trajectory[channel]])]),
      leastSpans[channel],
    );
  const y = (value, scale) => ((height - bottom) * (scale[1] - value)) / (scale[1] - scale[0]);
  const last = pattern.trajectory[0].length - 1;
  const text = (x, at, anchor, words) => svg('text', {x, y: at, 'text-anchor': anchor}, words);
  const edge = layout.heating ? left : 0;
  const [low, high] = range(channels[0]);
  const course = channels
    .map(
      channel =>
        `${channelName(layout, channel)} from ${valueName(layout, pattern.trajectory[channel][0])}` +
        ` to ${valueName(layout, pattern.trajectory[channel][last])}`,
    )
    .join('; ');
  return svg(
    'svg',
    {viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': course},
    svg('rect', {x: edge, width: width - edge, height: height - bottom, fill: patternColour(pattern.number)}),
    layout.heating &&
      [Math.ceil(low + (high - low) / 20), Math.floor(high - (high - low) / 20)].map(tick =>
        text(left - 3, y(tick, [low, high]) + 4, 'end', `${tick} °C`),
      ),
    text(edge, height - 3, 'start', '0'),
    text(width, height - 3, 'end', lengthName(last * layout.interval_seconds * 1000)),
    channels.map((channel, at) => {
      const {stroke, dash} = (layout.heating ? LINES : OTHER_LINES)[at];
      const scale = range(channel);
      const points = pattern.trajectory[channel].map((value, step) => [
        edge + ((width - edge) * step) / (last || 1),
        y(value, scale),
      ]);
      return svg('polyline', {
        points: points.join(' '),
        fill: 'none',
        stroke,
        'stroke-width': 2,
        'stroke-dasharray': dash,
      });
    }),
  );
}

export function drawPatternShapes(timeline) {
  const {patterns, models} = known.details;
  const layout = models.find(model => model.active)?.layout;
  const channels = timeline
    .channelNumbers()
    .filter(channel => channel < layout?.channels.length)
    .slice(0, OTHER_LINES.length);
  byId('patterns').hidden = patterns.length === 0 || channels.length === 0;
  if (byId('patterns').hidden) return;
  // Without a least span, a channel that holds still in every pattern would have its noise blown up.
  const leastSpans = Object.fromEntries(
    channels.map(channel => {
      if (layout.heating || !timeline.series?.hasValues) return [channel, layout.heating ? 2 : 0];
      const [low, high] = rangeOf([timeline.series.trustedValues([channel])], 0);
      return [channel, (high - low) / 4];
    }),
  );
  show(
    byId('patterns'),
    el('h3', {}, 'Operating patterns'),
    quiet(
      'The ways in which this plant normally runs, each with its typical course.',
      !layout.heating && ' Each channel has its own scale.',
    ),
    el(
      'p',
      {class: 'keys'},
      channels.map((channel, at) => lineKey((layout.heating ? LINES : OTHER_LINES)[at], channelName(layout, channel))),
    ),
    el(
      'div',
      {class: 'shapes'},
      patterns.map(pattern =>
        el(
          'figure',
          {},
          el(
            'figcaption',
            {},
            patternChip(pattern.number),
            el('b', {}, capital(pattern.name)),
            el('div', {class: 'quiet'}, `${percent(pattern.share)} of the time`),
          ),
          patternShape(pattern, channels, layout, leastSpans),
        ),
      ),
    ),
  );
}
