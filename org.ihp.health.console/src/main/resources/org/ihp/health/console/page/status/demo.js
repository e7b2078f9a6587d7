// The buttons that break the simulated plant.

import {byId, el, say, show, toggle} from '../dom.js';
import {known, post, refreshSoon} from '../source.js';

export function drawControls() {
  const apply = control => () =>
    post('controls', {control: control.id}).then(
      () => {
        say(control.description);
        refreshSoon();
      },
      error => say(error.message),
    );
  byId('demo').hidden = known.controls.length === 0;
  show(
    byId('demo'),
    el(
      'div',
      {class: 'buttons'},
      el('b', {}, 'Simulated plant:'),
      known.controls.map(control =>
        toggle(control.label, control.active, apply(control), {title: control.description}),
      ),
    ),
  );
}
