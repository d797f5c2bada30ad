// One value: short where it can be, and whole on a click.

const LONGEST_WRAPPED = 400;
const START_OF_CUT_LINE = 100;
const LINES_AT_FIRST = 10;
const LAST_LINES = 3;

const isShort = (text) => text.length <= 160 && !text.includes('\n');

/** A line is wrapped, or if it is very long, cut to one row with a button for the rest. */
function wrappedOrCut(line, draw = visible) {
  if (line.length <= LONGEST_WRAPPED) return draw(line);
  const start = line.slice(0, START_OF_CUT_LINE).replace(/[\ud800-\udbff]$/, '');
  const showWhole = () => cut.replaceWith(fragment(draw(line)));
  const cut = element('span.cut',
    element('span', visible(start)),
    button('more', formatCount(line.length - start.length, 'more character'), showWhole));
  return cut;
}

/** The first and last lines of a text, as a log ends with its cause, and a button for the others. */
function expandable(text, draw = visible) {
  const lines = plainLineEnds(text).split('\n');
  if (lines.length === 1) return wrappedOrCut(text, draw);
  if (lines.at(-1) === '') lines.pop();
  const row = (line) => element('span.line', wrappedOrCut(line, draw));
  const last = lines.splice(-LAST_LINES);
  return [paged(lines, LINES_AT_FIRST, row, (count) => formatCount(count, 'more line')), last.map(row)];
}

/** A whole value, laid out. `isText` says that it is a string as it stands, not a printed one. */
function wholeValue(text, isText) {
  const json = isText && isJson(text);
  const shown = json ? indentJson(text) : isText ? text : indentPrinted(text);
  const size = [json && 'JSON', formatCount(text.length, 'character')].filter(Boolean).join(' · ');
  return element('div.frame.value',
    element('div.toolbar', element('span.muted', size), copyButton('Copy', text)),
    element('pre', expandable(shown, json ? highlighted : visible)));
}

const CODE_TOKEN = new RegExp([
  /(\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*(?:\/| .*|$))/,
  /("(?:[^"\\]|\\.){0,2000}"|'(?:[^'\\]|\\.)')/,
  /(\b\d[\w.]*|\b(?:true|false|null)\b)/,
  new RegExp(`(@\\w+|\\b(?:${'assert boolean catch class double else enum extends final for fun if implements import'
    .concat(' instanceof int interface long new package private protected public record return static switch this')
    .concat(' throw throws try val var void while').replaceAll(' ', '|')})\\b)`),
].map((part) => part.source).join('|'));
const TOKEN_CLASSES = ['', 'comment', 'string', 'number', 'keyword'];

/** One line of Java or JSON, as `[text, class]` pieces. */
function tokensOf(line) {
  return line.split(CODE_TOKEN).map((text, index) => [text, TOKEN_CLASSES[index % 5]]).filter(([text]) => text);
}

const drawToken = ([text, kind]) => (kind ? element(`span.${kind}`, visible(text)) : visible(text));

const highlighted = (line) => (line.length > LONGEST_WRAPPED ? visible(line) : tokensOf(line).map(drawToken));

/** A row of a list of keys and values. */
function pair(key, value, side = '') {
  return [element('dt', visible(key)), element(`dd.${side}`, value?.matches?.('.frame') ? value : element('pre', value))];
}

