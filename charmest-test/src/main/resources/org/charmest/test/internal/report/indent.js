// Lays JSON and printed Java values out over several lines. Only white space changes, so no number is rounded.

const LINE_WIDTH = 72;
const DEEPEST = 100;
const CLOSERS = { '[': ']', '{': '}', '(': ')' };

function isJson(text) {
  if (!/^\s*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** One member or item to a line. With `sorted`, the members of each object are in the order of their keys. */
function indentJson(text, sorted = false) {
  const write = (parts, indent) => parts.map((part) => {
    if (typeof part === 'string') return part.startsWith('"') ? part : part.replace(/\s+/g, '').replace(':', ': ');
    const items = part.items.map((item) => write(item, `${indent}  `)).filter(Boolean);
    if (sorted && part.open === '{') items.sort();
    return items.length ? asBlock(part.open, items, indent) : part.open + CLOSERS[part.open];
  }).join('');
  return write(bracketTree(text) ?? [], '') || text;
}

/** Breaks each list, map or object that does not fit one line, or each outermost one where `always` is set. */
function indentPrinted(text, always = false) {
  const write = (parts, indent) => parts.map((part) => {
    if (typeof part === 'string') return part;
    if (part.text.length <= (always && !indent ? 2 : LINE_WIDTH - indent.length)) return part.text;
    return asBlock(part.open, part.items.map((item) => write(item, `${indent}  `).trimStart()), indent);
  }).join('');
  return write(bracketTree(text) ?? [], '') || text;
}

function asBlock(open, items, indent) {
  return `${open}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${CLOSERS[open]}`;
}

/** A text as plain parts and brackets with their items, or null if its brackets do not pair up. */
function bracketTree(text) {
  const open = [{ items: [[]] }];
  const next = /[[\]{}(),"]|[^[\]{}(),"]+/gy;
  for (let token; (token = next.exec(text)); ) {
    const [sign] = token;
    const inner = open.at(-1);
    if (sign === '"') {
      next.lastIndex = endOfString(text, token.index);
      inner.items.at(-1).push(text.slice(token.index, next.lastIndex));
    } else if (Object.hasOwn(CLOSERS, sign)) {
      if (open.push({ open: sign, start: token.index, items: [[]] }) > DEEPEST) return null;
      inner.items.at(-1).push(open.at(-1));
    } else if (sign === CLOSERS[inner.open]) {
      open.pop().text = text.slice(inner.start, next.lastIndex);
    } else if (sign === ',' && inner.open && !/^\d,\d{3} more/.test(text.substr(token.index - 1, 10))) {
      inner.items.push([]);
    } else {
      inner.items.at(-1).push(sign);
    }
  }
  return open.length === 1 ? open[0].items[0] : null;
}

function endOfString(text, start) {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return Math.min(text.length, at + 1);
}

