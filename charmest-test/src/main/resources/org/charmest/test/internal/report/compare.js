// Two values against each other: two rows if they are short, and otherwise a diff.

const CONTEXT_LINES = 3;
const CONTEXT_CHARACTERS = 28;
const LONGEST_WHOLE_CHANGE = 240;
const DIFF_ROWS_AT_FIRST = 20;
const SIDES = ['expected', 'actual'];
const SIGNS = ['−', '+'];

/** `format` is TEXT for strings, JSON for documents whose keys have no order, and PRINTED for all else. */
function comparison({ expected, actual, format, cut }) {
  const json = format !== 'PRINTED' && isJson(expected) && isJson(actual);
  const fitsRows = [expected, actual].every((text) => isShort(text) && (!json || text.length <= 40));
  if (fitsRows) return element('dl', comparedRows(expected, actual, format === 'TEXT'));
  let texts = [expected, actual];
  if (json) texts = texts.map((text) => indentJson(text, format === 'JSON'));
  else if (format === 'PRINTED' && !texts.some((text) => text.includes('\n'))) {
    texts = texts.map((text) => indentPrinted(text, true));
  }
  // Laying the values out must not hide a difference in their white space.
  const laidOut = texts[0] !== texts[1] || format === 'JSON';
  return [
    diffFrame(laidOut ? texts : [expected, actual], [expected, actual], json && laidOut && 'laid out as JSON'),
    cut && element('p.muted', 'These values are too long to keep whole. This is the part around the first difference.'),
  ];
}

function comparedRows(expected, actual, quoted = false) {
  const texts = [expected, actual];
  const changes = alignWords(expected, actual);
  const areNumbers = !quoted && texts.every((text) => DECIMAL.test(text) && text.includes('.'));
  return SIDES.map((name, side) => {
    const quote = () => quoted && element('span.muted', '"');
    const value = [quote(), areNumbers ? markDigits(texts, side) : markChanges(texts, changes, side), quote()];
    const [key, row] = pair(side ? 'Actual' : 'Expected', value, name);
    if (texts[side].length > 20) row.append(copyButton('Copy', texts[side]));
    return [key, row];
  });
}

/** One of two texts with its changes marked, unless the texts have too little in common for that to help. */
function markChanges(texts, changes, side, [start, end] = [0, texts[side].length]) {
  const text = texts[side];
  const shared = texts[0].length - changes.reduce((sum, { from, to }) => sum + to[0] - from[0], 0);
  if (shared === 0 || shared < Math.min(texts[0].length, texts[1].length) / 3) {
    return wrappedOrCut(text.slice(start, end));
  }
  const parts = changes.map(({ from, to }) => {
    const before = text.slice(start, from[side]);
    start = to[side];
    return [visible(before), to[side] > from[side] && element('mark', wrappedOrCut(text.slice(from[side], start)))];
  });
  return [parts, visible(text.slice(start, end))];
}

function diffFrame(texts, originals, remark) {
  const blocks = diffBlocks(texts);
  const table = element('table.diff');
  const toggle = button('small', '', () => preferences.toggleSideBySide(), 'Switch the kind of diff (D)');
  const frame = element('div.frame.comparison',
    element('div.toolbar',
      element('span.legend', SIDES.map((name, side) => element(`span.${name}`, `${SIGNS[side]} ${name}`)),
        remark && element('span.muted', remark)),
      toggle,
      SIDES.map((name, side) => copyButton(`Copy ${name}`, originals[side]))),
    table);
  frame.redraw = () => {
    toggle.textContent = preferences.sideBySide ? 'Unified' : 'Side by side';
    table.classList.toggle('split', preferences.sideBySide);
    fill(table, diffRows(blocks, preferences.sideBySide));
  };
  frame.redraw();
  return frame;
}

/**
 * A diff as blocks. A block has `rows`, `changed` if the sides differ there, and `label` if it starts folded.
 * A row has `numbers` and `texts`, one for each side, and `draw(side)`.
 */
function diffBlocks(texts) {
  let lines = texts.map((text) => plainLineEnds(text).split('\n'));
  if (lines[0].join('\n') === lines[1].join('\n')) lines = texts.map((text) => text.split('\n'));
  if (lines.every((list) => list.length > 1 && list.at(-1) === '')) lines.forEach((list) => list.pop());
  const blocks = [];
  let at = [0, 0];
  const addEqual = (count, before, after) => {
    const rows = Array.from({ length: count }, (unused, index) => lineRow(lines, at.map((start) => start + index)));
    if (count <= before + after + 2) return blocks.push({ rows });
    return blocks.push(
      { rows: rows.slice(0, before) },
      { rows: rows.slice(before, count - after), label: (left) => formatCount(left, 'equal line') },
      { rows: rows.slice(count - after) });
  };
  for (const { from, to } of align(...lines)) {
    addEqual(from[0] - at[0], blocks.length ? CONTEXT_LINES : 0, CONTEXT_LINES);
    changedBlocks(lines, from, to).forEach((block) => blocks.push(block));
    at = to;
  }
  addEqual(lines[0].length - at[0], blocks.length ? CONTEXT_LINES : LINES_AT_FIRST, 0);
  return blocks;
}

function lineRow(lines, indexes) {
  const texts = indexes.map((index, side) => lines[side][index]);
  let changes;
  const draw = (side) => (texts.includes(undefined) || texts[0] === texts[1]
    ? wrappedOrCut(texts[side])
    : markChanges(texts, (changes ??= alignWords(...texts)), side));
  return { numbers: indexes.map((index) => String(index + 1)), texts, draw };
}

/** The nth expected line of a change stands against its nth actual line. */
function changedBlocks(lines, from, to) {
  const blocks = [];
  for (let offset = 0; offset < Math.max(to[0] - from[0], to[1] - from[1]); offset++) {
    const row = lineRow(lines, from.map((start, side) => (start + offset < to[side] ? start + offset : -1)));
    const isLong = row.texts.every((text) => text?.length > LONGEST_WHOLE_CHANGE);
    if (isLong) longLineBlocks(row).forEach((block) => blocks.push(block));
    else if (blocks.at(-1)?.takesMore) blocks.at(-1).rows.push(row);
    else blocks.push({ rows: [row], changed: true, takesMore: true });
  }
  return blocks;
}

/** A long line gets a row for each group of changes in it, numbered `line:column`. */
function longLineBlocks({ texts, numbers }) {
  const groups = [];
  for (const change of alignWords(...texts)) {
    const isNear = groups.length && change.from[0] - groups.at(-1).at(-1).to[0] < 3 * CONTEXT_CHARACTERS;
    if (isNear && groups.at(-1).length < 20) groups.at(-1).push(change);
    else groups.push([change]);
  }
  const blocks = [];
  let at = [0, 0];
  const addUpTo = (ends, changes) => {
    const spans = ends.map((end, side) => [at[side], end]);
    const length = ends[0] - at[0];
    const row = {
      numbers: numbers.map((number, side) => `${number}:${at[side] + 1}`),
      texts,
      draw: (side) => (changes ? markChanges(texts, changes, side, spans[side]) : visible(texts[side].slice(...spans[side]))),
    };
    if (changes) blocks.push({ rows: [row], changed: true });
    else if (length) blocks.push({ rows: [row], label: () => formatCount(length, 'equal character') });
    at = ends;
  };
  // Context neither splits a surrogate pair nor leaves a scrap that is not worth folding.
  const context = (room, offset, step) => {
    if (room < 2 * CONTEXT_CHARACTERS) return room;
    return CONTEXT_CHARACTERS + /[\udc00-\udfff]/.test(texts[0][offset + step * CONTEXT_CHARACTERS]);
  };
  groups.forEach((group, index) => {
    const [{ from }, { to }] = [group[0], group.at(-1)];
    const before = context(from[0] - at[0], from[0], -1);
    addUpTo(from.map((offset) => offset - before));
    const after = context((groups[index + 1]?.[0].from[0] ?? texts[0].length) - to[0], to[0], 1);
    addUpTo(to.map((offset) => offset + after), group);
  });
  addUpTo(texts.map((text) => text.length));
  return blocks;
}

function diffRows(blocks, sideBySide) {
  const wide = wideRow(sideBySide ? 6 : 3);
  const cells = (row, side, changed) => {
    const absent = row.texts[side] === undefined;
    const kind = absent ? 'absent' : changed ? SIDES[side] : '';
    return [
      element(`td.gutter.${kind}`, !absent && row.numbers[side]),
      element(`td.sign.${kind}`, !absent && changed && SIGNS[side]),
      element(`td.text.${kind}`, !absent && row.draw(side)),
    ];
  };
  const drawBlock = ({ rows, changed, label }) => {
    const rowOf = (sides) => (row) => element('tr', sides.map((side) => cells(row, side, changed)));
    const list = (some, sides) => paged(some, label ? 0 : DIFF_ROWS_AT_FIRST, rowOf(sides),
      label ?? ((left) => formatCount(left, 'more line')), wide);
    if (sideBySide) return list(rows, [0, 1]);
    if (!changed) return list(rows, [1]);
    return [0, 1].map((side) => list(rows.filter((row) => row.texts[side] !== undefined), [side]));
  };
  // Each change takes the equal blocks after it along, so that "more" counts changes.
  const changes = [[]];
  for (const block of blocks) {
    if (block.changed && changes.at(-1).some((each) => each.changed)) changes.push([]);
    changes.at(-1).push(block);
  }
  return paged(changes, 10, (change) => change.map(drawBlock), (left) => formatCount(left, 'more change'), wide);
}

