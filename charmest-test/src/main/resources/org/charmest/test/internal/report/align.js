// Myers' shortest edit script, in O((n + m) * edits) time and O(edits^2) space.
// The page aligns for itself because it first lays values out, and then marks words within lines.

const MOST_EDITS = 3000;

/** The runs in which two lists differ, each as `{ from: [expected, actual], to: [expected, actual] }`. */
function align(expected, actual) {
  const shorter = Math.min(expected.length, actual.length);
  let start = 0;
  while (start < shorter && expected[start] === actual[start]) start++;
  let end = 0;
  while (end < shorter - start && expected.at(-1 - end) === actual.at(-1 - end)) end++;
  const [a, b] = [expected, actual].map((list) => list.slice(start, list.length - end));
  const changes = [];
  for (const [x, y, width, height] of shortestEdits(a, b) ?? editsByPosition(a, b)) {
    const from = [start + x, start + y];
    const to = [from[0] + width, from[1] + height];
    const last = changes.at(-1);
    if (last?.to[0] === from[0] && last.to[1] === from[1]) last.to = to;
    else changes.push({ from, to });
  }
  return changes;
}

/** Each edit as `[x, y, removed, added]`, or null if there are too many. */
function shortestEdits(a, b) {
  // rounds[d][i] is how far into `a` one gets with d edits, i of which are removals.
  const rounds = [];
  const adds = (last, i) => i === 0 || (i < last.length && last[i - 1] < last[i]);
  for (let d = 0; d <= MOST_EDITS; d++) {
    const last = rounds.at(-1) ?? [0];
    const round = new Int32Array(d + 1);
    for (let i = 0; i <= d; i++) {
      let x = adds(last, i) ? last[i] : last[i - 1] + 1;
      let y = x - (2 * i - d);
      while (x < a.length && y < b.length && a[x] === b[y]) [x, y] = [x + 1, y + 1];
      round[i] = x;
      if (x < a.length || y < b.length) continue;
      return rounds.reverse().map((earlier) => {
        const added = adds(earlier, i);
        if (!added) i--;
        return [earlier[i], earlier[i] - (2 * i - (earlier.length - 1)), added ? 0 : 1, added ? 1 : 0];
      }).reverse();
    }
    rounds.push(round);
  }
  return null;
}

function editsByPosition(a, b) {
  if (a.length !== b.length) return [[0, 0, a.length, b.length]];
  return a.flatMap((item, index) => (item === b[index] ? [] : [[index, index, 1, 1]]));
}

const WORD = /[\p{L}\p{M}]{1,200}|\p{N}{1,200}|[^]/gu;

/** Where two lines differ, as runs of characters. */
function alignWords(expected, actual) {
  const words = [expected, actual].map((text) => text.match(WORD) ?? []);
  const offsets = words.map((list) => {
    let offset = 0;
    return [0, ...list.map((word) => (offset += word.length))];
  });
  const changes = [];
  for (const change of align(...words)) {
    const [from, to] = [change.from, change.to].map((ends) => ends.map((index, side) => offsets[side][index]));
    // A space or a comma that two rewritten phrases happen to share is no common ground.
    if (changes.length && from[0] - changes.at(-1).to[0] <= 1) changes.at(-1).to = to;
    else changes.push({ from, to });
  }
  return changes.map((change) => narrowed(change, expected, actual));
}

/** The change without the characters that its two sides start and end with. */
function narrowed({ from: [x, y], to: [xEnd, yEnd] }, a, b) {
  const same = (i, j) => a[i] === b[j] && !/[\ud800-\udfff]/.test(a[i]);
  while (x < xEnd && y < yEnd && same(x, y)) [x, y] = [x + 1, y + 1];
  while (x < xEnd && y < yEnd && same(xEnd - 1, yEnd - 1)) [xEnd, yEnd] = [xEnd - 1, yEnd - 1];
  return { from: [x, y], to: [xEnd, yEnd] };
}

