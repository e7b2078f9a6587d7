// Draws the page from what is known. The live page and the report share this.

import {drawTransfers} from './actions/transfers.js';
import {Timeline} from './charts/timeline.js';
import {byId, present, show} from './dom.js';
import {EventView} from './events/compare.js';
import {drawEvents} from './events/list.js';
import {CapacityChart} from './health/capacity.js';
import {drawOutput, hasOutput} from './health/output.js';
import {drawWear} from './health/wear.js';
import {drawPatternShapes} from './model/patterns.js';
import {drawModels} from './model/versions.js';
import {known, REPORT} from './source.js';
import {drawBanner} from './status/banner.js';
import {drawControls} from './status/demo.js';
import {drawFacts} from './status/facts.js';
import {drawOverview} from './status/overview.js';
import {drawTasks} from './status/tasks.js';
import {drawTiles} from './status/tiles.js';
import {verdictOf} from './status/verdict.js';
import {CONDITIONS, fullTime, millis, zoneName} from './words.js';

const timeline = new Timeline(id => eventView.open(id), drawShapes);
const eventView = new EventView(timeline);
const capacityChart = new CapacityChart(byId('capacity'));
const openEvent = id => eventView.open(id);

function drawHeader() {
  const {plant, viewer} = known;
  const time = (plant ?? viewer.plants[0])?.time;
  document.title = plant ? `${CONDITIONS[verdictOf(plant).sign].name}: ${plant.name}` : 'Plant health';
  show(byId('title'), plant?.name ?? 'Plant health');
  byId('back').hidden = !plant || viewer.plants.length < 2;
  show(byId('back'), `All ${viewer.plants.length} plants`);
  byId('print').hidden = !plant;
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

function drawShapes() {
  if (known.plant) drawPatternShapes(timeline);
}

function drawHealth() {
  drawTiles(capacityChart.chosen(), name => {
    capacityChart.choose(name);
    drawHealth();
    byId('capacity').scrollIntoView({block: 'nearest'});
  });
  // Each chart's width depends on whether the other is there.
  byId('output').hidden = !hasOutput();
  capacityChart.draw();
  drawOutput();
}

export async function drawPage() {
  byId('overview').hidden = known.plant !== null;
  byId('plant').hidden = known.plant === null;
  drawHeader();
  if (!known.plant) return drawOverview();
  drawBanner();
  drawTasks(openEvent);
  drawFacts();
  drawHealth();
  drawControls();
  drawEvents(openEvent);
  drawWear();
  drawModels();
  drawTransfers();
  eventView.drawText();
  await timeline.refresh(false);
}

/** For when another plant is opened. */
export function forgetPlant() {
  timeline.reset();
  capacityChart.choose(null);
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
}

function redrawCharts() {
  if (!known.plant) return;
  drawHealth();
  timeline.draw();
  eventView.drawCharts();
}

let drawnWidth = 0;
new ResizeObserver(() => {
  const width = byId('charts').clientWidth;
  if (width === 0 || width === drawnWidth) return;
  drawnWidth = width;
  requestAnimationFrame(redrawCharts);
}).observe(byId('charts'));

// Paper cannot be clicked, so all that is folded away opens; and charts are drawn again at the paper's width.
let openedForPrint = [];
addEventListener('beforeprint', () => {
  openedForPrint = [...byId('plant').querySelectorAll('details:not([open], .screen-only)')];
  for (const details of openedForPrint) details.open = true;
  document.body.classList.add('printing');
  redrawCharts();
});
addEventListener('afterprint', () => {
  for (const details of openedForPrint) details.open = false;
  document.body.classList.remove('printing');
  redrawCharts();
});

byId('print').addEventListener('click', () => print());
byId('workings').addEventListener('toggle', () => timeline.draw());
timeline.reset();
