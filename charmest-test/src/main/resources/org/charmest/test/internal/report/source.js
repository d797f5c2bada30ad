// The source around a line, with the asserted expression marked, and links that open it in an editor.

const LINES_BEFORE = 3;
const LINES_AFTER = 2;
const LONGEST_CALL = 15;

/** `file` has `lines`, which may have gaps. `values` are facts about the parts of the expression. */
function sourceView(file, line, { expression = '', values = [] } = {}) {
  const marks = findExpression(file.lines, line, expression);
  const lastMarked = Math.max(line, ...marks.keys());
  const row = (number) => [
    element(`div.row-of-source.${number === line ? 'here' : ''}`,
      element('span.gutter', String(number)),
      element('code', markedCode(file.lines[number - 1], marks.get(number)))),
    number === callEnd && values.length > 0 && valuesInside(values),
  ];
  const callEnd = Math.max(lastMarked, endOfCall(file.lines, line));
  // From a line outwards, as far as the page has the file.
  const reach = (from, step) => {
    const numbers = [];
    for (let number = from; file.lines[number - 1] !== undefined; number += step) numbers.push(number);
    return numbers;
  };
  const known = [...reach(line - 1, -1).reverse(), ...reach(line, 1)];
  const [first, last] = [Math.min(line, ...marks.keys()) - LINES_BEFORE, callEnd + LINES_AFTER];
  const fold = (numbers, where) => paged(numbers, 0, row, (count) => `${formatCount(count, 'line')} ${where}`);
  return element('div.frame.source',
    element('div.toolbar',
      Object.assign(element('span.muted', visible(`${file.name}:${line}`)), { title: file.path ?? '' }),
      file.path && editorLinks(file, line)),
    element('div.code', element('div',
      fold(known.filter((number) => number < first), 'above'),
      known.filter((number) => number >= first && number <= last).map(row),
      fold(known.filter((number) => number > last), 'below'))));
}

function valuesInside(values) {
  return element('dl.inside', values.map(({ key, value }) => pair(key, expandable(value))));
}

/** The line on which the brackets that a line opens are closed again. */
function endOfCall(lines, line) {
  let depth = 0;
  for (let number = line; number < line + LONGEST_CALL && lines[number - 1] !== undefined; number++) {
    const code = tokensOf(lines[number - 1]).filter(([, kind]) => !kind).map(([text]) => text).join('');
    depth += code.split('(').length - code.split(')').length;
    if (depth <= 0) return number;
  }
  return line;
}

/** Where an argument stands, as `[from, to]` by line number. Its white space may have been changed. */
function findExpression(lines, line, expression) {
  const wanted = expression.replace(/\s+/g, '');
  const characters = [];
  for (let number = Math.max(1, line - LONGEST_CALL); wanted && number < line + LONGEST_CALL; number++) {
    let column = 0;
    for (const [text, kind] of tokensOf((lines[number - 1] ?? '').slice(0, 2000))) {
      for (let i = 0; i < text.length && kind !== 'comment'; i++) {
        if (/\S/.test(text[i])) characters.push({ sign: text[i], number, column: column + i, quoted: kind === 'string' && i > 0 });
      }
      column += text.length;
    }
  }
  const code = characters.map(({ sign }) => sign).join('');
  const found = [];
  for (let at = code.indexOf(wanted); wanted && at >= 0; at = code.indexOf(wanted, at + 1)) {
    const isArgument = /([(,{]|->|assert)$/.test(code.slice(Math.max(0, at - 6), at)) && /[,);:}]/.test(code[at + wanted.length] ?? ',');
    if (isArgument && !characters[at].quoted) found.push(characters.slice(at, at + wanted.length));
  }
  const end = endOfCall(lines, line);
  const marks = new Map();
  for (const { number, column } of found.find((run) => run.at(-1).number >= line && run[0].number <= end) ?? []) {
    marks.set(number, [marks.get(number)?.[0] ?? column, column + 1]);
  }
  return marks;
}

function markedCode(text, span) {
  if (!span) return highlighted(text);
  const [from, to] = span;
  return [highlighted(text.slice(0, from)), element('mark', highlighted(text.slice(from, to))), highlighted(text.slice(to))];
}

function editorLinks({ path, project, inProject }, line) {
  const encoded = (text) => encodeURIComponent(text.toWellFormed?.() ?? text);
  const asUrlPath = `/${path.replace(/^\//, '').split('/').map(encoded).join('/')}`.replace(/^(\/\w)%3A/, '$1:');
  // IntelliJ has a scheme of its own only on macOS. Elsewhere the Toolbox App takes the link, and counts lines from 0.
  const intellij = navigator.platform.startsWith('Mac')
    ? `idea://open?file=${encoded(path)}&line=${line}`
    : `jetbrains://idea/navigate/reference?project=${encoded(project)}&path=${encoded(inProject)}:${line - 1}`;
  const link = (name, href) => Object.assign(element('a.small', name), { href, title: `Open in ${name}` });
  return [element('span.muted.lead', 'Open in'), link('VS Code', `vscode://file${asUrlPath}:${line}`), link('IntelliJ', intellij)];
}

