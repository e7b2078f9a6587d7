// The form that adds a plant.

import {el, show} from '../dom.js';

/** @returns {(() => void) | void} what to call when the form is left */
export function openForm(container, _exits) {
  show(container, el('p', {class: 'card'}, "In Kura's console, add a component of the factory org.ihp.msfa.Monitor."));
}
