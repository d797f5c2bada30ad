// Building elements. Text only ever becomes text nodes, never markup.

/** The most items that one click adds to the document. */
const PAGE_SIZE = 2000;

const byId = (id) => document.getElementById(id);

/** `element('td.gutter', child, …)`. Children may be lists; empty and false ones are left out. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const made = document.createElement(tag);
  made.classList.add(...classes.filter(Boolean));
  return fill(made, children);
}

function fill(parent, ...children) {
  parent.replaceChildren(fragment(children));
  return parent;
}

function fragment(...children) {
  const made = new DocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child) made.append(child);
  }
  return made;
}

function button(selector, label, action, title = '') {
  const made = Object.assign(element(`button.${selector}`, label), { title });
  made.addEventListener('click', () => action(made));
  return made;
}

/**
 * Draws the first items, then a button that draws more.
 * `label(count)` words the button, and `wrap(button)` fits it into its parent, such as a table.
 */
function paged(items, first, draw, label, wrap = (more) => more) {
  // A button that hides one or two items saves no room.
  const shown = items.length <= first + 2 && first > 0 ? items.length : first;
  const rest = items.slice(shown);
  const more = rest.length > 0 && wrap(button('more', label(rest.length), () => {
    more.replaceWith(fragment(paged(rest, PAGE_SIZE, draw, label, wrap)));
  }));
  return [items.slice(0, shown).map((item) => draw(item)), more];
}

const wideRow = (columns) => (content) =>
  element('tr.omitted', Object.assign(element('td', content), { colSpan: columns }));

/** A section that is drawn only once it is opened. */
function folded(title, draw, open = false) {
  const body = element('div.body');
  const details = element('details', element('summary', title), body);
  const drawOnce = () => details.open && !body.hasChildNodes() && fill(body, draw());
  details.addEventListener('toggle', drawOnce);
  details.open = open;
  drawOnce();
  return details;
}

function copyButton(label, text) {
  return button('small.copy', label, async (pressed) => {
    pressed.dataset.result = (await copy(text)) ? 'Copied' : 'Not copied';
    setTimeout(() => delete pressed.dataset.result, 1200);
  });
}

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A report that is served over plain HTTP has no clipboard API.
    const supply = (event) => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', supply);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', supply);
    return copied;
  }
}

const INVISIBLE = /((?:(?![ \t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]){1,1000})/u;

/** A user's text, with the characters that cannot be seen spelt out. */
function visible(text = '') {
  return text.split(INVISIBLE).map((part, index) =>
    index % 2 === 0 ? part : element('span.invisible', part.split('').map(escapeOf).join('')));
}

function escapeOf(unit) {
  return unit === '\r' ? '\\r' : '\\u' + unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

function statusMark(status) {
  const mark = element(`span.mark.${status}`);
  mark.role = 'img';
  mark.ariaLabel = status;
  return mark;
}

