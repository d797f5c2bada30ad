// The facts of a failure as elements: aligned values, coloured diffs and tables.

/** Facts that are keys and values. Neighbours share one list, which aligns them. */
const PAIRS = {
  detail: ({ key, value }) => pair(key, visible(value)),
  measure: ({ key, value }) => pair(key, formatMeasure(value)),
  difference: ({ expected, actual }) => [
    pair('expected', markChange(expected, actual), 'expected'),
    pair('but was', markChange(actual, expected), 'actual'),
  ],
  items: ({ label, shown, omitted }) => pair(label, [
    visible(shown.join('\n')),
    omitted > 0 && element('span.muted', `${shown.length ? '\n' : ''}… ${formatNumber(omitted)} more`),
  ]),
};

const BLOCKS = {
  note: ({ text }) => element('p', visible(text)),
  hint: ({ text }) => element('p.hint', element('b', 'Hint: '), visible(text)),
  skip: ({ text }) => element('p.muted', 'Skipped: ', visible(text)),
  at: ({ title, facts }) => nested([element('span.muted', 'at '), visible(title)], facts),
  group: ({ title, facts }) => nested(visible(title), facts),
  diff: diffTable,
  grid: gridTable,
};

function factElements(facts = []) {
  const blocks = [];
  for (const fact of facts) {
    if (fact.fact in PAIRS) {
      if (blocks.at(-1)?.tagName !== 'DL') blocks.push(element('dl'));
      blocks.at(-1).append(...PAIRS[fact.fact](fact).flat());
    } else {
      blocks.push(BLOCKS[fact.fact](fact));
    }
  }
  return blocks;
}

function pair(key, value, side = '') {
  return [element('dt', visible(key)), element(`dd.${side}`, element('pre', value))];
}

function nested(title, facts) {
  return element('div.nested', element('code', title), element('div.body', factElements(facts)));
}

/** Marks what lies between the start and the end that two texts share, if they share any. */
function markChange(text, other) {
  const [own, others] = [Array.from(text), Array.from(other)];
  const shortest = Math.min(own.length, others.length);
  let start = 0;
  while (start < shortest && own[start] === others[start]) start++;
  let end = 0;
  while (end < shortest - start && own.at(-1 - end) === others.at(-1 - end)) end++;
  if (start + end === 0) return visible(text);
  const part = (from, to) => visible(own.slice(from, to).join(''));
  return [part(0, start), element('mark', part(start, own.length - end)), part(own.length - end)];
}

const DIFF_SIGNS = { EXPECTED: '−', ACTUAL: '+', BOTH: '', OMITTED: '' };

function diffTable({ lines }) {
  const partners = replacedLines(lines);
  const rows = lines.map((line) => element(`tr.${line.side.toLowerCase()}`,
    element('td.gutter', line.number > 0 && String(line.number)),
    element('td.gutter', DIFF_SIGNS[line.side]),
    element('td', partners.has(line) ? markChange(line.text, partners.get(line).text) : visible(line.text))));
  const legend = element('div.legend', element('span', '− expected'), element('span', '+ actual'));
  return element('div.frame', legend, element('table.diff', rows));
}

/** Pairs, both ways, the nth expected line of each change with its nth actual line. */
function replacedLines(lines) {
  const partners = new Map();
  let waiting = [];
  for (const line of lines) {
    if (line.side === 'EXPECTED') {
      waiting.push(line);
    } else if (line.side === 'ACTUAL' && waiting.length) {
      const expected = waiting.shift();
      partners.set(expected, line).set(line, expected);
    } else {
      waiting = [];
    }
  }
  return partners;
}

const SIDE_OF_COLUMN = new Map([['expected', 'expected'], ['actual', 'actual'], ['but was', 'actual']]);

function gridTable({ header, rows }) {
  const cell = (text, column) => element(`td.${SIDE_OF_COLUMN.get(header[column]) ?? ''}`, visible(text));
  return element('div.frame', element('table.grid',
    element('thead', element('tr', header.map((title) => element('th', visible(title))))),
    element('tbody', rows.map((row) => element('tr', row.map(cell))))));
}

