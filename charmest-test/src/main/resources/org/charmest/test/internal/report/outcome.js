// One outcome as a card: its source line, expected and actual, facts and stack trace.

const LIBRARY_FRAME = /^\s+(\.\.\. \d+ |at (\S+\/)?(java|jdk|sun|org\.junit|org\.hamcrest|org\.charmest\.(test|runner|internal|explain))\.)/;

function outcomeCard(node, title) {
  const { kind, source, expression, facts, thrown, payload } = node.outcome;
  const inSourceLine = expression && source?.text?.includes(expression);
  return element('article.card',
    element('div.title',
      statusMark(node.status),
      element('b', visible(title)),
      source && element('span.muted', visible(formatPlace(source)))),
    source?.text && sourceLine(source, inSourceLine ? expression : ''),
    element('div.body',
      valueList(node.outcome, !inSourceLine && expression !== node.name),
      factElements(facts),
      payload && element('dl', pair('Payload', visible(payload))),
      thrown && stackTrace(thrown, kind === 'THROW')));
}

function sourceLine({ line, text }, expression) {
  const code = text.trim();
  const start = expression ? code.indexOf(expression) : -1;
  const parts = start < 0 ? visible(code) : [
    visible(code.slice(0, start)),
    element('mark', visible(expression)),
    visible(code.slice(start + expression.length)),
  ];
  return element('div.source', element('code.muted', String(line)), element('pre', parts));
}

function valueList({ kind, expression, expected, actual, message, thrown }, withExpression) {
  const failed = kind === 'FAILURE';
  const repeatsActual = actual && [actual, `was ${actual}`, `was <${actual}>`].includes(message);
  const messageKey = kind === 'SKIP' ? 'Skipped' : expected && failed ? 'But' : 'Message';
  const pairs = [
    withExpression && expression && pair('Expression', visible(expression)),
    expected && pair('Expected', visible(expected), failed ? 'expected' : ''),
    actual && pair('Actual', visible(actual), failed ? 'actual' : ''),
    message && !repeatsActual && pair(messageKey, visible(plainLineEnds(message))),
    kind === 'THROW' && thrown && pair('Threw', thrownText(thrown), 'actual'),
  ];
  return pairs.some(Boolean) && element('dl', pairs);
}

function thrownText({ type, message }) {
  return visible(message ? `${type}: ${plainLineEnds(message)}` : type);
}

function stackTrace({ trace = '' }, open) {
  const lines = plainLineEnds(trace).split('\n').map((line) =>
    element(LIBRARY_FRAME.test(line) ? 'span.muted' : 'span', visible(line + '\n')));
  const details = element('details', element('summary', 'Stack trace'), element('pre.trace', lines));
  details.open = open;
  return details;
}

