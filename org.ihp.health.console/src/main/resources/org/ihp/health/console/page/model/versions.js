// The versions of the plant's model.

import {askToRetrain, askToRetrainOn, askToRollBack} from '../actions/decisions.js';
import {button, byId, el, show} from '../dom.js';
import {address, known, REPORT} from '../source.js';
import {count, DAY, fullTime, millis, periodName, periodOf} from '../words.js';

const ORIGINS = {
  trained: 'Learnt from history',
  confirmed: 'Added a confirmed pattern',
  refined: 'Refined a confirmed pattern',
  upgraded: 'Kept the patterns, and learnt what was new',
};

/** An uploaded model has the word upload in place of a package's name. */
function originOf(model) {
  if (model.package === 'upload') return 'Uploaded';
  return model.package ? `From the package ${model.package}` : ORIGINS[model.provenance.origin];
}

function modelRow(model) {
  const {provenance, version} = model;
  const use = ({time, by, why}, verb) =>
    el(
      'div',
      {},
      `${verb} ${fullTime(millis(time))}`,
      by && [' by ', el('bdi', {}, by)],
      why && [': ', el('bdi', {}, why)],
    );
  return el(
    'li',
    {},
    el(
      'div',
      {class: 'tags'},
      el('b', {}, `Version ${version}`),
      el('span', {}, originOf(model)),
      model.active && el('span', {class: 'tag strong'}, 'In use'),
      provenance.provisional && el('span', {class: 'tag'}, 'Provisional'),
    ),
    el(
      'p',
      {},
      `${count(model.patterns, 'pattern')}; ${count(provenance.samples, 'reading')} from ${periodName(periodOf(provenance.data))}.`,
    ),
    !REPORT && [
      el(
        'div',
        {class: 'quiet'},
        model.uses.map((each, at) => use(each, at ? 'Put back to use' : 'Made')),
      ),
      el(
        'p',
        {class: 'buttons'},
        known.viewer.may_change &&
          !model.active &&
          button(version < known.plant.model_version ? 'Roll back to this…' : 'Use this…', () => askToRollBack(model)),
        el(
          'a',
          {class: 'button', href: address('model', {plant: known.plant.plant, version}), download: true},
          'Download',
        ),
      ),
    ],
  );
}

export function drawModels() {
  const {models} = known.details;
  const recent = models.filter((model, at) => at < 3 || model.active);
  const older = models.filter(model => !recent.includes(model));
  const span = periodOf(known.plant.span);
  const lastMonth = () => ({from: Math.max(span.from, span.to - 30 * DAY), to: span.to});
  show(byId('upkeep-title'), known.viewer.may_change ? 'Model and data' : 'Model');
  show(
    byId('upkeep-hint'),
    known.viewer.may_change ? 'Versions, learning again, uploads, backup, webhook' : 'What was learnt, and from when',
  );
  show(
    byId('models'),
    models.length === 0 && el('p', {}, 'There is no model yet.'),
    el('ul', {class: 'rows'}, recent.map(modelRow)),
    older.length > 0 &&
      el(
        'details',
        {class: 'screen-only'},
        el('summary', {}, count(older.length, 'older version')),
        el('ul', {class: 'rows'}, older.map(modelRow)),
      ),
    known.viewer.may_change &&
      span &&
      el(
        'p',
        {class: 'buttons'},
        button('Learn again…', askToRetrain),
        button('Learn from a period…', () => askToRetrainOn(lastMonth())),
      ),
  );
}
