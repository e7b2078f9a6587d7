// Starts the live page and keeps it up to date.

import {drawPage, forgetPlant} from './app.js';
import {byId, el, show} from './dom.js';
import {openForm} from './setup/form.js';
import {get, known, plantTime, refreshWith} from './source.js';
import {drawOverview} from './status/overview.js';
import {fullTime} from './words.js';

let nextRefresh;
let round = 0;
let lastTouched = Date.now();
let paused = false;

/** The plant in the address; a gateway's only plant needs no choosing. */
function wantedPlant() {
  const {plants} = known.viewer;
  if (location.hash === '#setup') return null;
  return new URLSearchParams(location.hash.slice(1)).get('plant') ?? (plants.length === 1 ? plants[0].plant : null);
}

/** Says that what is shown is old, so that a dead link never passes for a healthy plant. */
function warnStale(...message) {
  show(byId('link'), message);
  byId('link').hidden = message.length === 0;
  document.body.classList.toggle('stale', message.length > 0);
}

async function loadPlant(id) {
  const plant = await get('plant', {plant: id});
  const unchanged = known.plant?.plant === id && known.plant.stamp === plant.stamp;
  const sameHealth =
    unchanged &&
    JSON.stringify([known.plant.health, known.plant.layout]) === JSON.stringify([plant.health, plant.layout]);
  return {
    plant,
    days: sameHealth ? known.days : await get('days', {plant: id}),
    details: unchanged ? known.details : await get('details', {plant: id}),
    controls: known.viewer.demo ? await get('controls') : [],
  };
}

async function update(isCurrent) {
  known.viewer = await get('plants');
  const id = wantedPlant();
  const exists = known.viewer.plants.some(plant => plant.plant === id);
  const loaded = exists ? await loadPlant(id) : {plant: null};
  if (!isCurrent()) return;
  if (loaded.plant?.plant !== known.plant?.plant) forgetPlant();
  Object.assign(known, loaded);
  warnStale();
  await drawPage();
  drawSetup();
}

async function refreshNow() {
  clearTimeout(nextRefresh);
  const mine = ++round;
  const isCurrent = () => mine === round;
  try {
    await update(isCurrent);
  } catch (error) {
    if (!isCurrent()) return;
    const asOf = known.plant ? ` What you see is from ${fullTime(plantTime())}.` : ' What you see may be out of date.';
    if (error.status === 401) {
      // Each further request would be audited as a failure, and would end a login under way in another tab.
      return warnStale(error.message, asOf, ' ', el('a', {href: '/admin/console'}, 'Log in again'));
    }
    warnStale(error.message, asOf, ' Trying again…');
  }
  const busy = known.viewer.demo || known.plant?.jobs.some(job => job.finished === null);
  if (isCurrent()) nextRefresh = setTimeout(refreshIfWatched, busy ? 1000 : 10e3);
}

/** Kura counts every request as activity, so a forgotten page must fall silent or its login would never end. */
function refreshIfWatched() {
  const limit = known.viewer.idle_seconds * 1000;
  paused = document.hidden || (limit > 0 && Date.now() - lastTouched > limit);
  if (paused) warnStale('Updates are paused while nobody uses the page. Press a key, click or tap to go on.');
  else refreshNow();
}

function touched() {
  lastTouched = Date.now();
  if (paused && !document.hidden) {
    paused = false;
    refreshNow();
  }
}

/** Closes the set-up form; null while that is not open. */
let leaveSetup = null;

function drawSetup() {
  const {plants, may_set_up: allowed} = known.viewer;
  const asked = location.hash === '#setup';
  const wanted = allowed && (asked || plants.length === 0);
  byId('add').hidden = !allowed || wanted;
  byId('setup').hidden = !wanted;
  if (wanted) {
    byId('overview').hidden = true;
    // The form stays when its own plant appears, until it says that it is done.
    if (!asked) history.replaceState(null, '', '#setup');
    const go = hash => {
      location.hash = hash;
    };
    leaveSetup ??=
      openForm(byId('setup'), {
        done: plant => go(new URLSearchParams({plant})),
        cancel: plants.length > 0 ? () => go('') : null,
      }) ?? (() => {});
  } else if (leaveSetup) {
    leaveSetup();
    leaveSetup = null;
    byId('setup').replaceChildren();
  }
}

for (const type of ['pointerdown', 'keydown', 'wheel', 'visibilitychange'])
  document.addEventListener(type, touched, {passive: true});
addEventListener('hashchange', () => refreshNow().then(() => byId('title').focus()));
byId('find').addEventListener('input', drawOverview);
refreshNow();
refreshWith(refreshNow);
