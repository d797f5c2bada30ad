// The facts of a failure as elements: aligned values, diffs, tables and plots.

const PLACES_AT_FIRST = 10;
const SIDE_OF_ITEMS = new Map([['missing', 'expected'], ['unexpected', 'actual']]);

/** Facts that are keys and values. Neighbours share one list, which aligns them. */
const PAIRS = {
  detail: ({ key, value }) => pair(key, expandable(value)),
  measure: ({ key, value }) => pair(key, formatMeasure(value)),
  difference: ({ expected, actual }) => comparedRows(expected, actual),
  items: ({ label, shown, omitted }) => pair(label, [
    paged(shown, PLACES_AT_FIRST, (item) => element('span.line', wrappedOrCut(item)), (count) => `${formatNumber(count)} more`),
    omitted > 0 && element('span.muted', `… ${formatNumber(omitted)} more`),
  ], SIDE_OF_ITEMS.get(label)),
};

const BLOCKS = {
  note: ({ text }) => element('p', expandable(text)),
  hint: ({ text }) => element('p.hint', element('b', 'Hint: '), visible(text)),
  skip: ({ text }) => element('p.muted', 'Skipped: ', visible(text)),
  at: ({ title, facts }) => nested([element('span.muted', 'at '), visible(title)], facts),
  group: ({ title, facts }) => nested(wrappedOrCut(title), facts),
  valueOf: ({ title, facts }) => nested([element('span.muted', 'value of '), visible(title)], facts),
  difference: ({ expected, actual }) => comparison({ expected, actual, format: 'PRINTED' }),
  paths: ({ inside }) => folded('Differences by path', () => factElements(inside)),
  diff: diffOfMessage,
  grid: gridTable,
};

/** Notes that make up for a message's short diff, and are needless or wrong beside a whole one. */
const ABOUT_SHORT_DIFF = /more (differing line|difference)s?$|^the rest is too large|^first difference at|^[\d,]+ differences?( in line|;|$)/;

const showsValues = (fact) => fact.fact === 'diff' || fact.fact === 'difference';

/** What some facts about two values still add to a whole diff of them. */
function besideWholeDiff(facts) {
  return facts.flatMap(({ texts, ...fact }) => {
    if (fact.fact === 'group' && /^at (offset|column) \d+$/.test(fact.title)) return besideWholeDiff(fact.facts);
    if (fact.title === 'as JSON') return [{ fact: 'paths', inside: fact.facts }];
    return showsValues(fact) || ABOUT_SHORT_DIFF.test(fact.text) ? [] : [fact];
  });
}

function factElements(facts = []) {
  const texts = facts.find((fact) => fact.texts)?.texts;
  const isOnePair = facts.filter((fact) => fact.texts).length === 1 && facts.filter(showsValues).length <= 1;
  if (isOnePair) return [comparison(texts), factElements(besideWholeDiff(facts))];
  const hasPlots = facts.some((fact) => fact.plots);
  // A plot's caption has the LRE.
  const kept = facts.filter((fact) => !hasPlots || fact.fact !== 'measure' || fact.plots);
  const runs = [];
  for (const fact of kept) {
    const fitsList = Object.hasOwn(PAIRS, fact.fact) && !fact.texts && !fact.plots
      && (fact.fact !== 'difference' || (isShort(fact.expected) && isShort(fact.actual)));
    const kind = fitsList ? 'pairs' : fact.facts ? 'places' : 'block';
    if (kind !== 'block' && runs.at(-1)?.kind === kind) runs.at(-1).facts.push(fact);
    else runs.push({ kind, facts: [fact] });
  }
  return runs.map(({ kind, facts: run }) => {
    if (kind === 'pairs') return element('dl', run.map((fact) => PAIRS[fact.fact](fact)));
    if (run.length > 1 && run.every(fitsTable)) return placesTable(run);
    return paged(run, PLACES_AT_FIRST, factBlock, (count) => formatCount(count, 'more difference'));
  });
}

/** Whether a place has only two short values, and perhaps their LRE. */
function fitsTable({ fact, facts: [first, ...rest] = [] }) {
  return fact === 'at' && first?.fact === 'difference' && !first.texts && first.expected.length + first.actual.length <= 80
    && rest.length <= 1 && rest.every((each) => each.key === 'LRE' && each.fact === 'measure' && !each.plots);
}

function placesTable(places) {
  const header = ['at', 'expected', 'actual', 'LRE'].slice(0, places.some(({ facts }) => facts[1]) ? 4 : 3);
  const rows = places.map(({ title, facts: [{ expected, actual }, lre] }) =>
    [title, expected, actual, lre ? formatMeasure(lre.value) : ''].slice(0, header.length));
  return gridTable({ header, rows });
}

function factBlock(fact) {
  if (fact.texts && showsValues(fact)) return comparison(fact.texts);
  return [figuresOf(fact.plots), BLOCKS[fact.fact]?.(fact)];
}

function figuresOf(plots = []) {
  const draw = (plot) => (plot.columns ? heatMap(plot) : seriesFigures(plot));
  return paged(plots, 1, draw, (count) => `Plot ${formatCount(count, 'more column')}`);
}

function nested(title, facts) {
  const [only] = facts;
  if (facts.length === 1 && only.fact === 'note') return element('p.nested', element('code', title), ' ', expandable(only.text));
  return element('div.nested', element('code', title), element('div.body', factElements(facts)));
}

/** A diff that came without its whole texts, such as one that a user's matcher made. */
function diffOfMessage({ lines }) {
  const partners = replacedLines(lines);
  const drawLine = (line) => {
    if (line.side === 'OMITTED') return wideRow(3)(element('span.muted', visible(line.text)));
    const side = SIDES.indexOf(line.side.toLowerCase());
    const texts = [line.text, partners.get(line)?.text];
    const text = partners.has(line) ? markChanges(texts, alignWords(...texts), 0) : wrappedOrCut(line.text);
    return element('tr', [['gutter', String(line.number)], ['sign', SIGNS[side]], ['text', text]]
      .map(([kind, content]) => element(`td.${kind}.${SIDES[side] ?? ''}`, content)));
  };
  const legend = SIDES.map((name, side) => element(`span.${name}`, `${SIGNS[side]} ${name}`));
  return element('div.frame',
    element('div.toolbar', element('span.legend', legend)),
    element('table.diff', paged(lines, DIFF_ROWS_AT_FIRST, drawLine, (count) => formatCount(count, 'more line'), wideRow(3))));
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

