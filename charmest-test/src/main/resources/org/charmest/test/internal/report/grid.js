// A table of cells. Where it has an LRE, the worst cell comes first.

const GRID_ROWS_AT_FIRST = 10;
const SIDE_OF_COLUMN = new Map([['expected', 0], ['actual', 1], ['but was', 1]]);
const DECIMAL = /^(-?\d+)(\.\d+)?(E[-+]?\d+)?$/i;

function gridTable({ header, rows, plots = [] }) {
  const sides = header.map((title) => SIDE_OF_COLUMN.get(title));
  const compared = [0, 1].map((side) => sides.indexOf(side));
  const cell = (row, text, column) => {
    const side = sides[column];
    const texts = compared.map((index) => row[index]);
    const value = side !== undefined && texts.every(Boolean) ? markCell(texts, side) : wrappedOrCut(text);
    return element(`td.${SIDES[side] ?? ''}.${text.length <= 30 ? 'short' : ''}`, value);
  };
  const drawRow = (row) => element('tr', row.map((text, column) => cell(row, text, column)));
  const noun = header[0] === 'cell' ? 'more cell' : compared.includes(-1) ? 'more row' : 'more difference';
  return element('div.frame', element('table.grid',
    element('thead', element('tr', header.map((title) => element('th', visible(title))))),
    element('tbody', paged(worstFirst(header, rows, plots), GRID_ROWS_AT_FIRST, drawRow,
      (count) => formatCount(count, noun), wideRow(header.length)))));
}

/** A row without an LRE, such as a missing one or a NaN, is worse than any number. */
function worstFirst(header, rows, plots) {
  if (header.at(-1) !== 'LRE' || header[0] === 'at') return rows;
  // A table lists its first differences, so the worst cell of a column may be in its plot alone.
  const unlisted = plots.filter((plot) => plot.name).map((plot) => [plot.name, worstOf(plot)])
    .filter(([name, { label }]) => !rows.some((row) => row[0] === label && row[1] === name))
    .map(([name, { label, expected, actual, lre }]) => [label, name, expected, actual, formatMeasure(lre)]);
  const rank = (row) => (Number.isFinite(parseFloat(row.at(-1))) ? parseFloat(row.at(-1)) : -Number.MAX_VALUE);
  return [...rows, ...unlisted].sort((a, b) => Math.sign(rank(a) - rank(b)));
}

function markCell(texts, side) {
  return texts.every((text) => DECIMAL.test(text)) ? markDigits(texts, side) : markChanges(texts, alignWords(...texts), side);
}

/** Marks the first digit that differs and all after it, since later digits agree only by chance. */
function markDigits(texts, side) {
  const [own, other] = [texts[side], texts[1 - side]].map((text) => DECIMAL.exec(text));
  const [, whole, fraction = '', exponent = ''] = own;
  if (whole.length !== other[1].length || exponent !== (other[3] ?? '')) return element('mark', texts[side]);
  const digits = whole + fraction;
  const otherDigits = (other[1] + (other[2] ?? '.')).padEnd(digits.length, '0');
  let same = 0;
  while (same < digits.length && digits[same] === otherDigits[same]) same++;
  return [digits.slice(0, same), same < digits.length && element('mark', digits.slice(same)), exponent];
}

