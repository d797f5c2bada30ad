// Seeded checks of align.js and indent.js. Returns the inputs on which they are wrong.

let seed = 20;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
const listOf = (most, make) => Array.from({ length: below(most + 1) }, make);
const wrong = [];

function longestCommon(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (const item of a) {
    const last = row;
    row = [0];
    b.forEach((other, i) => row.push(item === other ? last[i] + 1 : Math.max(last[i + 1], row[i])));
  }
  return row[b.length];
}

function patched(a, b, changes) {
  let at = 0;
  const parts = changes.map(({ from, to }) => [a.slice(at, from[0]), b.slice(from[1], to[1]), (at = to[0])].slice(0, 2));
  return [...parts.flat(), a.slice(at)].flat().join('');
}

for (let round = 0; round < 2000; round++) {
  const [a, b] = [0, 1].map(() => listOf(12, () => ['a', 'b', ' ', '7', '😀', '😁'][below(2 + (round % 5))]));
  const changes = align(a, b);
  const kept = a.length - changes.reduce((sum, { from, to }) => sum + to[0] - from[0], 0);
  const [one, other] = [a.join(''), b.join('')];
  const words = alignWords(one, other);
  const splitsCharacter = words.some(({ from, to }) => /\p{Cs}/u.test(one.slice(from[0], to[0])));
  if (patched(a, b, changes) !== other || kept !== longestCommon(a, b)) wrong.push(`lines ${one}|${other}`);
  if (patched(one, other, words) !== other || splitsCharacter) wrong.push(`words ${one}|${other}`);
}

const [many, others] = ['a', 'b'].map((letter) => Array.from({ length: 4000 }, (unused, i) => (i % 2 ? i : letter + i)));
if (patched(many, others, align(many, others)) !== others.join('')) wrong.push('past the limit of edits');

const text = () => listOf(4, () => 'a "\\,:[{}]) '[below(12)]).join('');
const value = (depth) => [
  () => below(1000) / 8, text, () => null,
  () => listOf(3, () => value(depth - 1)),
  () => Object.fromEntries(listOf(3, () => [text(), value(depth - 1)])),
][below(depth ? 5 : 3)]();

for (let round = 0; round < 500; round++) {
  const document = [value(4)];
  const json = JSON.stringify(document, null, round % 3);
  if (indentJson(json) !== JSON.stringify(document, null, 2)) wrong.push(json);
  const printed = listOf(60, text).join('');
  if (indentPrinted(printed, true).replace(/\s/g, '') !== printed.replace(/\s/g, '')) wrong.push(printed);
}
return wrong.slice(0, 5);
