// Files to and from the gateway, and a test of the webhook.

import {button, byId, el, quiet, say, show} from '../dom.js';
import {address, get, known, post, postBytes, refreshSoon} from '../source.js';
import {progressBar} from '../words.js';
import {ask, newRequestId, noteField} from './ask.js';

const PIECE_BYTES = 256 << 10;
const TRIES = 3;
const HOW_TO_CONVERT = 'To convert another log, run "ihp convert LOG > clean.csv" on a computer, and upload clean.csv.';
const HOW_TO_TRAIN = 'A model file comes from "ihp train LOG --out plant.model", or from Download on this page.';

const pause = length => new Promise(resolve => setTimeout(resolve, length));

/** Sends one piece. One that gets no answer is sent again, which does no harm. */
async function sendPiece(fields, piece) {
  for (let tries = 1; ; tries++) {
    try {
      return await postBytes('send-piece', fields, piece);
    } catch (error) {
      if (error.status !== 0 || tries === TRIES) throw error;
      await pause(2000);
    }
  }
}

/** Gives the name under which the gateway has the file, or null if the viewer has left the form. */
async function send(plant, file, meter) {
  const upload = newRequestId();
  for (let offset = 0; offset < file.size; offset += PIECE_BYTES) {
    show(meter, `Sending ${file.name}`, progressBar(offset / file.size, 'Sending'));
    await sendPiece({plant, upload, size: file.size, offset}, file.slice(offset, offset + PIECE_BYTES));
    if (!meter.closest('dialog')?.open) return null;
  }
  return upload;
}

/** Shows a job's progress until it is done. If it fails, this throws its message with the hint. */
async function follow(plant, started, meter, hint) {
  let job = started;
  refreshSoon();
  while (job.finished === null) {
    show(meter, job.message, progressBar(job.progress, 'Progress'));
    await pause(500);
    job = await get('job', {plant, job: job.id});
  }
  show(meter);
  refreshSoon();
  if (job.state !== 'done')
    throw new Error(job.state === 'failed' && !job.message.includes('ihp ') ? `${job.message} ${hint}` : job.message);
  return job;
}

/** Spares the wait for a long upload that the gateway would refuse at its first line. */
async function requireCleanCsv(file) {
  const start = await file.slice(0, 64).text();
  if (!start.startsWith('\x1f') && !/^"?timestamp"?,/.test(start)) {
    throw new Error(`${file.name} is not a clean CSV: its first column is not "timestamp". ${HOW_TO_CONVERT}`);
  }
}

function askForFile({title, body, verb, route, hint = '', check = async file => {}}) {
  const {plant} = known.plant;
  const meter = el('div', {class: 'meter'});
  const picker = el('label', {}, 'File ', el('input', {type: 'file', name: 'file', required: true}));
  ask(title, [body, picker, noteField(), meter], verb, async ({file, ...typed}) => {
    if (file.size === 0) throw new Error(`${file.name} is empty.`);
    await check(file);
    try {
      const upload = await send(plant, file, meter);
      if (upload)
        say((await follow(plant, await post(route, {plant, upload, ...typed, id: upload}), meter, hint)).message);
    } finally {
      show(meter);
    }
  });
}

const askForHistory = () =>
  askForFile({
    title: 'Upload history',
    body: [
      el('p', {}, 'Earlier readings let the monitor learn at once. Readings that it has already are kept.'),
      quiet(`It takes a clean CSV, as this page or ihp convert writes it. ${HOW_TO_CONVERT}`),
    ],
    verb: 'Upload',
    route: 'load-history',
    hint: HOW_TO_CONVERT,
    check: requireCleanCsv,
  });

const askForModel = () =>
  askForFile({
    title: 'Upload a model',
    body: [el('p', {}, 'The model is checked, and then judges the plant. You can roll back.'), quiet(HOW_TO_TRAIN)],
    verb: 'Upload',
    route: 'install-model',
    hint: HOW_TO_TRAIN,
  });

const askToRestore = () =>
  askForFile({
    title: 'Restore a backup',
    body: [
      el(
        'p',
        {},
        "The plant takes the backup's models and events, and adds its history. A damaged backup changes nothing.",
      ),
      known.plant.model_version !== null &&
        el(
          'label',
          {},
          el('input', {type: 'checkbox', name: 'force', value: 'true', required: true}),
          ' Replace the models and events that this plant has now.',
        ),
    ],
    verb: 'Restore',
    route: 'restore',
  });

function askToBackUp() {
  const {plant} = known.plant;
  const meter = el('div', {class: 'meter'});
  const body = el(
    'p',
    {},
    "One file holds this plant's models, events and history. Save it before you remove or replace Kura.",
  );
  ask('Back up this plant', [body, meter], 'Back up and download', async () => {
    const job = await follow(plant, await post('backup', {plant}), meter, '');
    el('a', {href: address('backup-file', {plant, job: job.id}), download: true}).click();
    say('The backup is being downloaded.');
  });
}

const askToSendTest = () =>
  ask(
    'Send a test',
    el('p', {}, 'This posts a test message to the webhook, so that you can see whether it reaches a person.'),
    'Send',
    async () => {
      say((await post('send-test', {plant: known.plant.plant})).message);
      refreshSoon();
    },
  );

export const testButton = () =>
  known.viewer.may_change && known.viewer.can_send_test && button('Send a test…', askToSendTest);
export const historyButton = () => known.viewer.may_change && button('Upload history…', askForHistory);

export function drawTransfers() {
  const {may_change: allowed, can_send_test: canSend} = known.viewer;
  const group = (title, ...buttons) =>
    el('div', {class: 'group'}, el('h3', {}, title), el('p', {class: 'buttons'}, buttons));
  show(
    byId('transfers'),
    allowed && [
      group('Upload', historyButton(), button('Upload a model…', askForModel)),
      group('Backup', button('Back up…', askToBackUp), button('Restore…', askToRestore)),
      canSend && group('Webhook', testButton()),
    ],
  );
}
