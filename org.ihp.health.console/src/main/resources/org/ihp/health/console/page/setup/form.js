// The form that adds a plant.

import {button, el, quiet, show} from '../dom.js';
import {get, known, post} from '../source.js';
import {channelsStep} from './channels.js';
import {entries, firstMissing, input, labelled, step, valuesIn} from './inputs.js';
import {messagesStep} from './messages.js';
import {placeStep} from './place.js';
import {polling} from './polling.js';

const CREATE = 'Start monitoring';

/** @returns {() => void} what to call when the form is left */
export function openForm(container, exits) {
  const left = new AbortController();
  get('setup/choices').then(
    choices => left.signal.aborted || drawForm(container, choices, exits, left.signal),
    failure => show(container, el('p', {class: 'notice'}, `${failure.message} Reload the page to try again.`)),
  );
  return () => left.abort();
}

function drawForm(container, choices, {done, cancel}, left) {
  const live = polling(refresh, () => {
    place.showNote('Live values are paused. Change a field to go on.');
    channels.showAnswers([]);
  });
  const name = step(
    '1. The plant',
    entries(
      labelled(
        'Plant name',
        input('name', {maxlength: 100, placeholder: 'such as East wing hot water', required: true}),
        'widest',
      ),
      labelled('Id in messages', input('id', {maxlength: 40, placeholder: 'made from the name'})),
    ),
  );
  const place = placeStep(choices, () => {
    channels.useAsset(place.asset());
    channels.showAnswers([]);
    place.showNote(place.isEntered() ? 'Connecting.' : '');
    edited();
  });
  const channels = channelsStep(choices.fields, edited);
  const messages = messagesStep(choices.messaging);
  const verdict = el('div', {id: 'setup-verdict', role: 'alert'});
  const create = button(CREATE, submit, {class: 'primary'});
  const readings = () => ({...place.fields(), ...channels.fields()});
  let warned = false;

  function edited() {
    warned = false;
    create.textContent = CREATE;
    show(verdict);
    live.soon();
  }

  /** Tells whether every row gave a value that looks right. */
  async function showValues(isCurrent) {
    try {
      const answer = await post('setup/values', readings());
      if (!isCurrent()) return false;
      place.showAnswer(answer);
      channels.showAnswers(answer.rows);
      return answer.rows.every(row => !row.failure && row.findings.length === 0);
    } catch (failure) {
      if (!isCurrent()) return false;
      place.showFailure(failure.message);
      channels.showAnswers([]);
      return false;
    }
  }

  async function refresh(isCurrent) {
    if (!place.isEntered()) return;
    await showValues(isCurrent);
    if (isCurrent()) await channels.finder.refresh(place.fields());
  }

  async function submit() {
    const missing = firstMissing(container);
    if (missing) {
      // The button is a long way below the field, so the browser takes the user there.
      show(verdict);
      missing.reportValidity();
      return;
    }
    create.disabled = true;
    show(verdict, quiet('Please wait.'));
    try {
      // A plant may be set up before it is wired, so a doubt only asks for a second press.
      if (!warned && !(await showValues(() => true))) {
        warned = true;
        create.textContent = `${CREATE} anyway`;
        throw new Error('The readings do not look right: see the notes above. Wrong readings are not learnt.');
      }
      showCreated(await post('setup/plant', {...valuesIn(name), ...readings(), ...messages.fields()}));
    } catch (failure) {
      show(verdict, el('p', {class: 'notice'}, failure.message));
    }
    create.disabled = false;
  }

  function showCreated({plant, components}) {
    live.stop();
    const open = button('Open the plant', () => done(plant), {class: 'primary'});
    const created = step(
      `${valuesIn(name).name} is being monitored`,
      el('p', {}, 'It now learns how the plant normally runs. The plant should be healthy in this time.'),
      quiet(`Made or changed in Kura: ${components.join(', ')}.`),
      open,
    );
    messages.node.querySelector('h2').textContent = 'Who is told';
    messages.offerTest(plant, 'Save and send a test');
    container.replaceChildren(created, messages.node);
    open.focus();
    messages.test(plant);
  }

  const [existing] = known.viewer.plants;
  if (existing) messages.offerTest(existing.plant, 'Save only this part, and send a test');
  container.replaceChildren(
    el('p', {}, 'Add a plant. The PLC is only read, and nothing is saved until you press the button at the end.'),
    name,
    place.node,
    channels.node,
    messages.node,
    verdict,
    el('div', {class: 'buttons'}, create, cancel && button('Cancel', cancel)),
  );
  left.addEventListener('abort', live.stop);
  live.soon();
}
