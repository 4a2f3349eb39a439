// Builds and updates elements. Text only ever enters the page as text nodes, never as markup.

export const byId = id => document.getElementById(id);

/** An element from a tag with classes, such as `p.note`, then optional attributes, then children. */
export const el = (spec, ...rest) => build(tag => document.createElement(tag), spec, rest);

export const svg = (spec, ...rest) =>
  build(tag => document.createElementNS('http://www.w3.org/2000/svg', tag), spec, rest);

function build(create, spec, rest) {
  const [tag, ...classes] = spec.split('.');
  const node = create(tag);
  node.classList.add(...classes);
  if (rest[0]?.constructor === Object) set(node, rest.shift());
  node.append(...rest.flat().filter(child => child != null && child !== false));
  return node;
}

/** Sets the attributes that differ. Null or false removes one. */
export function set(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? '' : String(value);
    if (value == null || value === false) node.removeAttribute(name);
    else if (node.getAttribute(name) !== text) node.setAttribute(name, text);
  }
  return node;
}

export function write(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

const shown = new WeakMap();

/** Rebuilds a list only when its data has changed, so that it can be selected and scrolled. */
export function fill(node, items, render) {
  const key = JSON.stringify(items);
  if (shown.get(node) !== key) {
    shown.set(node, key);
    node.replaceChildren(...items.map(render));
  }
}
