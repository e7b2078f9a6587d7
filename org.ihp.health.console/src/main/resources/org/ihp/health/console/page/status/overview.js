// The list of a gateway's plants, worst first.

import {byId, el, show} from '../dom.js';
import {known} from '../source.js';
import {conditionLabel, count, progressBar} from '../words.js';
import {problemList, sinceWhen} from './banner.js';
import {verdictOf} from './verdict.js';

const QUIET_SIGNS = ['healthy', 'learning', 'off'];
const needsAttention = plant => !QUIET_SIGNS.includes(verdictOf(plant).sign) || plant.problems.length > 0;

function plantCard(plant) {
  const {sign, text} = verdictOf(plant);
  return el(
    'li',
    {},
    el(
      'a',
      {class: `card banner ${sign}`, href: `#${new URLSearchParams({plant: plant.plant})}`},
      el('h3', {}, plant.name),
      conditionLabel(sign),
      sign === plant.condition && el('div', {class: 'quiet'}, sinceWhen(plant)),
      sign !== 'healthy' && el('p', {}, text),
      sign === 'learning' && progressBar(plant.progress, 'Learning'),
      problemList(plant),
    ),
  );
}

export function drawOverview() {
  const {plants} = known.viewer;
  const sought = byId('find').value.trim().toLowerCase();
  const troubled = plants.filter(needsAttention);
  const listed = [...troubled, ...plants.filter(plant => !troubled.includes(plant))];
  byId('find').hidden = plants.length <= 6 && !sought;
  show(
    byId('tally'),
    plants.length === 0
      ? 'No plant is monitored yet'
      : `${count(plants.length, 'plant')}: ${troubled.length || 'none'} ${troubled.length > 1 ? 'need' : 'needs'} attention`,
  );
  show(
    byId('plants'),
    plants.length === 0 &&
      el('li', {class: 'card'}, "To add one, log in as a user who may change Kura's configuration."),
    listed.filter(plant => `${plant.name}\n${plant.plant}`.toLowerCase().includes(sought)).map(plantCard),
  );
}
