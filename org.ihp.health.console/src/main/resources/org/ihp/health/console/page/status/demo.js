// The buttons that break the simulated plant.

import {byId, el, say, show, toggle} from '../dom.js';
import {known, post, refreshSoon} from '../source.js';

const FIRST_CONTROLS = 6;

export function drawControls() {
  const apply = control => () =>
    post('controls', {control: control.id}).then(
      () => {
        say(control.description);
        refreshSoon();
      },
      error => say(error.message),
    );
  const buttons = known.controls.map(control =>
    toggle(control.label, control.active, apply(control), {title: control.description}),
  );
  const more = buttons.splice(FIRST_CONTROLS);
  byId('demo').hidden = known.controls.length === 0;
  show(
    byId('demo'),
    el('div', {class: 'buttons'}, el('b', {}, 'Simulated plant:'), buttons),
    more.length > 0 &&
      el('details', {}, el('summary', {class: 'quiet'}, 'More that can go wrong'), el('div', {class: 'buttons'}, more)),
  );
}
