// Starts the page and keeps it up to date.

import {byId, present, show} from './dom.js';
import {drawEvents, EventView} from './events.js';
import {drawModels, drawPatternShapes} from './model.js';
import {known, REPORT} from './source.js';
import {drawControls, drawOverview, drawStatus} from './status.js';
import {Timeline} from './timeline.js';
import {CONDITIONS, fullTime, millis, zoneName} from './words.js';

export const timeline = new Timeline();
export const eventView = new EventView();

function drawHeader() {
  const {plant, viewer} = known;
  const time = (plant ?? viewer.plants[0])?.time;
  document.title = plant ? `${CONDITIONS[plant.condition].name}: ${plant.name}` : 'Plant health';
  show(byId('title'), plant?.name ?? 'Plant health');
  byId('back').hidden = !plant || viewer.plants.length < 2;
  show(byId('back'), `All ${viewer.plants.length} plants`);
  byId('console').hidden = Boolean(REPORT || viewer.demo);
  show(
    byId('clock'),
    present([
      REPORT
        ? `Report, times in ${zoneName()}`
        : time && `${viewer.demo ? 'Demo' : 'Gateway'} time ${fullTime(millis(time))} (${zoneName()})`,
      !REPORT &&
        !viewer.demo &&
        `${viewer.user}${viewer.may_change ? '' : ', view only (changes need the permission ihp.operate)'}`,
    ]).join(' · '),
  );
}

export async function drawPage() {
  byId('overview').hidden = known.plant !== null;
  byId('plant').hidden = known.plant === null;
  drawHeader();
  if (!known.plant) return drawOverview();
  drawStatus();
  drawControls();
  drawEvents();
  drawModels();
  eventView.drawText();
  await timeline.refresh(false);
  if (known.plant) drawPatternShapes();
}

let drawnWidth = 0;
new ResizeObserver(() => {
  const width = byId('charts').clientWidth;
  if (width === 0 || width === drawnWidth) return;
  drawnWidth = width;
  requestAnimationFrame(() => {
    if (!known.plant) return;
    timeline.draw();
    eventView.drawCharts();
  });
}).observe(byId('charts'));

timeline.reset();
let refresh = () => {};
export const refreshSoon = () => refresh();
export function refreshWith(action) {
  refresh = action;
}
