// Where the readings come from: a PLC, or an asset that Kura already has.

import {button, el, quiet, show} from '../dom.js';
import {sentence} from '../words.js';
import {entries, input, labelled, select, step, valuesIn} from './inputs.js';

const LINKS = [
  ['tcp', 'A PLC, by Modbus TCP'],
  ['rtu-over-tcp', 'A PLC, by RTU over TCP'],
  ['serial', 'A PLC, by RS-485'],
];
const FIRST_ADDRESSES = [
  ['0', '0'],
  ['1', '1'],
];
const ASSET = 'asset:';

const number = (name, value) => input(name, {value, inputmode: 'numeric'});

/** `onChange` is called when an entry is finished, and not at each key: half an address is someone else's. */
export function placeStep({assets, plc}, onChange) {
  const source = select('link', [...LINKS, ...assets.map(({id}) => [ASSET + id, `The asset ${id}`])], 'tcp');
  const network = entries(
    labelled(
      'PLC address',
      input('host', {value: plc?.host, placeholder: 'such as 192.0.2.10', required: true}),
      'wide',
    ),
    labelled('Port', number('port', plc?.port ?? 502), 'narrow'),
  );
  const serial = entries(
    labelled('Serial port', input('serial.port', {placeholder: 'such as /dev/ttyUSB0', required: true}), 'wide'),
    labelled('Baud rate', number('serial.baud', 19200), 'narrow'),
    labelled('Parity', select('serial.parity', ['even', 'odd', 'none'], 'even'), 'narrow'),
    labelled('Stop bits', select('serial.stop.bits', ['1', '2'], '1'), 'narrow'),
  );
  const modbus = entries(
    labelled('Unit id', number('unit.id', 1), 'narrow'),
    labelled('Manual counts from', select('first.address', FIRST_ADDRESSES, '0')),
    button('Connect', () => commit()),
  );
  const state = el('div', {id: 'setup-link', role: 'status'});
  const node = step(
    '2. Where the readings come from',
    entries(labelled('Source', source), network, serial, modbus),
    state,
  );
  const asset = () => assets.find(({id}) => source.value === ASSET + id) ?? null;
  let fields = {};

  function read() {
    modbus.hidden = asset() !== null;
    network.hidden = modbus.hidden || source.value === 'serial';
    serial.hidden = source.value !== 'serial';
    fields = asset() ? {asset: asset().id} : valuesIn(node);
  }

  function commit() {
    read();
    onChange();
  }

  node.addEventListener('change', commit);
  read();
  return {
    node,
    asset,
    fields: () => fields,
    isEntered: () => 'asset' in fields || 'host' in fields || 'serial.port' in fields,
    showNote: text => show(state, quiet(text)),
    showFailure: text => show(state, el('p', {class: 'notice'}, sentence(text))),
    showAnswer: ({driver}) =>
      show(
        state,
        el('p', {class: 'connected'}, 'Connected. The values below are live.'),
        driver && quiet(`The driver ${driver} already reads this PLC. It is shared, and its settings apply.`),
      ),
  };
}
