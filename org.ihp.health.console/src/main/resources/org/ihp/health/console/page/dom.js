// Building the page. Text only ever becomes a text node, never markup.

/** @type {(id: string) => any} */
export const byId = id => document.getElementById(id);
const HANDLERS = ['onclick', 'onchange', 'onsubmit'];

/** Lets a child be left out with `condition && child`. */
export const present = children => children.flat(Infinity).filter(child => child || child === 0);

function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (HANDLERS.includes(name)) {
      node[name] = value;
    } else if (name === 'style') {
      Object.assign(node.style, value);
    } else if (value !== false && value != null) {
      node.setAttribute(name, value === true ? '' : value);
    }
  }
  node.append(...present(children));
  return node;
}

/** @type {(tag: string, attributes?: object, ...children: any[]) => any} */
export const el = (tag, attributes = {}, ...children) => furnish(document.createElement(tag), attributes, children);
export const svg = (tag, attributes, ...children) =>
  furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
export const button = (label, onclick, attributes = {}) =>
  el('button', {type: 'button', onclick, ...attributes}, label);
export const toggle = (label, pressed, onclick, attributes = {}) =>
  button(label, onclick, {'aria-pressed': String(pressed), ...attributes});
export const quiet = (...children) => el('p', {class: 'quiet'}, children);

/** Changes only what differs, so that a refresh keeps the focus, a selection and a click that is under way. */
export function show(parent, ...children) {
  const wanted = present(children).map(child => (child instanceof Node ? child : document.createTextNode(child)));
  wanted.forEach((next, at) => {
    const old = parent.childNodes[at];
    if (!old) {
      parent.append(next);
    } else if (old.nodeName !== next.nodeName) {
      old.replaceWith(next);
    } else if (old.nodeType === Node.TEXT_NODE) {
      if (old.data !== next.data) old.data = next.data;
    } else {
      copyAttributes(next, old);
      show(old, [...next.childNodes]);
    }
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function copyAttributes(from, to) {
  for (const name of new Set([...from.getAttributeNames(), ...to.getAttributeNames()])) {
    const value = from.getAttribute(name);
    // Whether a <details> is open is the viewer's choice.
    if (name === 'open' || value === to.getAttribute(name)) continue;
    if (value === null) to.removeAttribute(name);
    else if (name === 'style') to.style.cssText = from.style.cssText;
    else to.setAttribute(name, value);
  }
  for (const name of HANDLERS) to[name] = from[name];
}

let saidUntil;

/** A short message that screen readers speak too. */
export function say(message) {
  byId('said').textContent = message;
  clearTimeout(saidUntil);
  saidUntil = setTimeout(() => byId('said').replaceChildren(), 6000);
}
