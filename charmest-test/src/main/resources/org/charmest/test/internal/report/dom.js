// Building elements. Text only ever becomes text nodes, never markup.

const byId = (id) => document.getElementById(id);

/** `element('td.gutter', child, …)`. Children may be lists; empty and false ones are left out. */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split('.');
  const made = document.createElement(tag);
  made.classList.add(...classes.filter(Boolean));
  return fill(made, children);
}

function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child) parent.append(child);
  }
  return parent;
}

const INVISIBLE = /((?:(?![ \t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Z}])+)/u;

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

