// Who is told: the webhook and the cloud connection, which all plants of the gateway share.

import {button, el, quiet, show} from '../dom.js';
import {post} from '../source.js';
import {entries, input, labelled, select, step, valuesIn} from './inputs.js';

const KINDS = [
  ['new-pattern', 'anything new'],
  ['degradation', 'degradation and faults'],
  ['fault', 'faults only'],
];

function cloudEntry({publishing, connections}) {
  if (publishing) return quiet('Readings and events also go to the cloud, as already set up.');
  if (connections.length === 0) return null;
  const choices = connections.map(({id, has_broker: ready}) => [
    id,
    id.replace('org.eclipse.kura.cloud.', '') + (ready ? '' : ' (no broker entered yet)'),
  ]);
  const usual = connections.find(connection => connection.has_broker)?.id ?? '';
  return entries(labelled('Also publish to the cloud connection', select('cloud', [['', 'none'], ...choices], usual)));
}

export function messagesStep(messaging) {
  const placeholder = messaging.webhook ? 'leave empty to keep the present one' : 'https://';
  const outcome = el('div', {id: 'setup-test', role: 'status'});
  const tester = el('div', {class: 'buttons'});
  const node = step(
    '4. Who is told',
    quiet(
      'Optional. A webhook posts each warning to a service such as Slack, Teams, ntfy or Home Assistant. It serves every plant of this gateway.',
    ),
    entries(
      labelled('Webhook address', input('webhook.url', {placeholder, inputmode: 'url'}), 'widest'),
      labelled('Token, if it needs one', input('webhook.token', {type: 'password', autocomplete: 'new-password'})),
      labelled('Tell about', select('webhook.kind', KINDS, messaging.kind)),
    ),
    cloudEntry(messaging),
    outcome,
    tester,
  );
  const fields = () => valuesIn(node);
  const hasWebhook = () => messaging.webhook || 'webhook.url' in fields();

  async function report(work) {
    show(outcome, quiet('Please wait.'));
    try {
      show(outcome, el('p', {class: 'connected'}, await work()));
    } catch (failure) {
      show(outcome, el('p', {class: 'notice'}, failure.message));
    }
  }

  const sendTest = async plant => (await post('send-test', {plant})).message;
  const saveAndTest = async plant => {
    await post('setup/messaging', fields());
    return hasWebhook() ? sendTest(plant) : 'Saved.';
  };

  return {
    node,
    fields,
    test: plant => hasWebhook() && report(() => sendTest(plant)),
    /** A test message is about a plant, so there must be one. */
    offerTest: (plant, label) =>
      show(
        tester,
        button(label, () => report(() => saveAndTest(plant))),
      ),
  };
}
