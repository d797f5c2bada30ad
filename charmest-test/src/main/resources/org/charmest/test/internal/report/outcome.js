// One outcome as a card: its source line, expected and actual, facts and stack trace.

const LIBRARY_FRAME = /^\s+(\.\.\. \d+ |at (\S+\/)?(java|jdk|sun|org\.junit|org\.hamcrest|org\.charmest\.(test|runner|internal|explain))\.)/;

function outcomeCard(node, title) {
  const { kind, source, expression, facts, thrown, payload } = node.outcome;
  const inSourceLine = expression && source?.text?.includes(expression);
  return element('article.card',
    element('div.title',
      statusMark(node.status),
      Object.assign(element('b', visible(title)), { title }),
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

function valueList(outcome, withExpression) {
  const { kind, expression, expected, actual, message, thrown } = outcome;
  const pairs = [
    withExpression && expression && pair('Expression', visible(expression)),
    kind === 'FAILURE' ? mismatch(outcome) : [
      expected && pair('Expected', visible(expected)),
      actual && pair('Actual', visible(actual)),
      message && pair(kind === 'SKIP' ? 'Skipped' : 'Message', visible(plainLineEnds(message))),
    ],
    kind === 'THROW' && thrown && pair('Threw', thrownText(thrown), 'actual'),
  ].flat(2);
  return pairs.some(Boolean) && element('dl', pairs);
}

const withoutDelimiters = (text) => text.replace(/["'<>]/g, '');

/** Expected beside actual, and the message only where it says more than those two do. */
function mismatch({ expected = '', actual = '', message = '', thrown }) {
  const saysOnlyActual = actual && withoutDelimiters(message) === `was ${withoutDelimiters(actual)}`;
  // The matcher prints both values one way, so they line up.
  const found = saysOnlyActual ? message.slice('was '.length) : actual;
  const saysOnlyBoth = expected && actual && message === `expected: <${expected}> but was: <${actual}>`;
  const comparable = saysOnlyBoth || (saysOnlyActual && /^["<[]/.test(expected) && expected[0] === found[0]);
  const shown = (text, other) => (comparable ? markChange(text, other) : visible(text));
  const key = expected && message !== thrown?.message?.trim() ? 'But' : 'Message';
  return [
    expected && pair('Expected', shown(expected, found), 'expected'),
    found && pair('Actual', shown(found, expected), 'actual'),
    message && !saysOnlyActual && !saysOnlyBoth && pair(key, visible(plainLineEnds(message))),
  ];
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

