// One outcome as a card: what went wrong, then the source, then the whole values and the stack trace.

/** A message has no "value of" for a bare name, as the reader of a terminal would learn nothing from it. */
const NAME_IN_ASSERTION = /\bassertThat\(\s*(?:"(?:[^"\\]|\\.)*"\s*,\s*)?([\w$]+)\s*,/;

/** Our own failures have the mismatch as their message, and not the error's whole text. */
const isOfOtherLibrary = ({ message, thrown }) => Boolean(message) && message === thrown?.message?.trim();

function outcomeCard(node, title) {
  const { outcome } = node;
  const { kind, source, thrown, payload, files } = outcome;
  const { expression, values, facts } = splitFacts(outcome);
  const causes = thrown ? causesOf(thrown, files) : [];
  // An assertion's own error only repeats the failure.
  const isOwnError = kind === 'FAILURE' && Boolean(thrown) && (isOfOtherLibrary(outcome)
    || (/Assertion\w*Error$/.test(thrown.type) && (thrown.message ?? '').includes((outcome.message ?? '').slice(0, 20))));
  const root = causes.length > (isOwnError ? 1 : 0) && causes.at(-1);
  const calledFrom = facts.find((fact) => fact.key === 'called from');
  const caller = calledFrom && causes[0]?.lines.find((frame) => frame.isOwn && frame.text.endsWith(`(${calledFrom.value})`));
  const isShownElsewhere = (fact) => (caller && fact === calledFrom) || (root && ['thrown at', 'caused by'].includes(fact.key));
  const others = facts.filter((fact) => !isShownElsewhere(fact));
  const { lead, whole } = kind === 'FAILURE' ? explainFailure(outcome, others) : { lead: explainOther(outcome, others) };
  // An exception is shown where it began and where the test called, not where it was last wrapped.
  const testFrame = kind === 'THROW' && !expression && (caller || causes[0]?.lines.findLast((frame) => frame.isOwn));
  const { file, line } = testFrame || { file: source && (files.get(outcome.sourceKey) ?? fileOfOneCall(source)), line: source?.line };
  const origin = root && root.lines.find((frame) => frame.isOwn);
  const isElsewhere = origin && !(origin.file === file && origin.line === line);
  const rootCause = root && element('div.root-cause',
    (causes.length > 1 || kind === 'FAILURE') && element('span.muted', 'Root cause'),
    exceptionHeading(root.heading));
  return element(`article.card.${node.status}`,
    title && element('div.title', statusMark(node.status), Object.assign(element('b', visible(title)), { title }),
      node.attempt && badgeOf(node)),
    element('div.body',
      kind === 'FAILURE' ? [lead, rootCause] : [rootCause, lead],
      isElsewhere && sourceView(origin.file, origin.line),
      file ? sourceView(file, line, { expression, values }) : [
        (expression || source) && element('dl',
          expression && pair('Value of', expandable(expression)),
          source && pair('At', visible(formatPlace(source)))),
        values.length > 0 && valuesInside(values),
      ],
      caller && caller !== testFrame && sourceView(caller.file, caller.line),
      payload && element('dl', pair('Payload', expandable(payload))),
      whole && folded('Whole values', whole),
      outcome.detailsLeftOut && element('p.muted', 'This run has more large failures than the page keeps whole.'),
      thrown && folded('Stack trace', () => stackTrace(causes, thrown.trace, [root, isOwnError && causes[0]]), Boolean(root))));
}

/** Where the file was not found, the outcome may still know the text of its own call. */
function fileOfOneCall({ file, line, text }) {
  const lines = [];
  plainLineEnds(text ?? '').split('\n').forEach((each, offset) => (lines[line - 1 + offset] = each));
  return text && line > 0 && { name: file, lines };
}

/** What was tested, and the values inside it, are shown in the source and not among the other facts. */
function splitFacts(outcome) {
  const all = outcome.details?.facts ?? outcome.facts ?? [];
  const tested = all.find((fact) => fact.fact === 'valueOf' || fact.key === 'value of');
  return {
    expression: tested?.title ?? tested?.value ?? outcome.expression ?? NAME_IN_ASSERTION.exec(outcome.source?.text)?.[1],
    values: tested?.facts ?? [],
    facts: all.filter((fact) => fact !== tested),
  };
}

function explainOther({ kind, expected, actual, message }, facts) {
  const pairs = [
    expected && pair('Expected', expandable(expected)),
    actual && pair('Actual', expandable(actual)),
    message && pair(kind === 'SKIP' ? 'Skipped' : 'Message', expandable(message)),
  ];
  return [pairs.some(Boolean) && element('dl', pairs), factElements(facts.filter((fact) => fact.fact !== 'skip' || !message))];
}

/** Beside facts that locate the fault, a longer text is only in the way. */
const LONGEST_LEAD = 100;

const locates = (fact) => showsValues(fact) || ['grid', 'at', 'items'].includes(fact.fact)
  || Boolean(fact.plots || fact.facts?.some(locates));
const withoutDelimiters = (text) => text.replace(/["'<>]/g, '');

/** The `lead` says how the values differ, and shows each once. `whole` draws what the lead leaves out. */
function explainFailure(outcome, facts) {
  const details = (!isOfOtherLibrary(outcome) && outcome.details) || detailsFromText(outcome);
  if (!details.isEquality) return explainMismatch(details, facts);
  const { compared, plots = outcome.details?.plots, reason } = details;
  // A message of several lines mostly repeats the two values.
  const heading = reason && (reason.includes('\n')
    ? folded(wrappedOrCut(firstLine(reason)), () => element('pre', expandable(reason)))
    : element('p', wrappedOrCut(reason)));
  const hasPlaces = facts.some((fact) => ['grid', 'at', 'items'].includes(fact.fact));
  if (hasPlaces) return { lead: [heading, figuresOf(plots), factElements(facts)], whole: () => comparison(compared) };
  const others = besideWholeDiff(facts);
  // Values that print alike, such as 1 and 1L, are told apart by the facts alone.
  const printAlike = compared.expected === compared.actual && (reason || facts.some(showsValues));
  return { lead: [heading, figuresOf(plots), !printAlike && comparison(compared), factElements(printAlike ? facts : others)] };
}

/** For a matcher other than equalTo, whose own words matter. */
function explainMismatch({ expected = '', actual = '', mismatch = '', isText, repeatsActual, compared, plots }, facts) {
  const located = facts.some(locates);
  const actualRow = () => pair('Actual', isShort(actual) ? visible(isText ? `"${actual}"` : actual) : wholeValue(actual, isText), 'actual');
  const rows = [
    expected && { text: expected, draw: () => pair('Expected', expandable(expected), 'expected') },
    repeatsActual && {
      text: actual,
      draw: isShort(actual) ? () => pair('Actual', expandable(mismatch.replace(/^was /, '')), 'actual') : actualRow,
    },
    !repeatsActual && mismatch && {
      text: mismatch,
      draw: () => (expected ? pair('But', expandable(mismatch), 'actual') : pair('Message', expandable(mismatch))),
      // The facts say the same, and say it better.
      isRepeated: facts.some((fact) => fact.plots || (fact.fact === 'at' && mismatch.includes(fact.title) && fact.facts.some(showsValues))),
    },
  ].filter(Boolean);
  const isBrief = (text) => text.length <= LONGEST_LEAD && isShort(text) && !text.includes('…');
  // "But" makes no sense without "Expected".
  const isLead = ({ text, isRepeated }) => !located || (isBrief(expected) && isBrief(text) && !isRepeated);
  const rest = rows.filter((row) => !isLead(row) && !row.isRepeated && !compared);
  const leadRows = rows.filter(isLead);
  const isInMismatch = withoutDelimiters(mismatch).includes(withoutDelimiters(actual));
  if (actual && !repeatsActual && !isInMismatch && !compared) {
    (located || !isShort(actual) ? rest : leadRows).push({ draw: actualRow });
  }
  const list = (some) => some.length > 0 && element('dl', some.map((row) => row.draw()));
  const hasWhole = rest.length > 0 || (compared && !facts.some((fact) => fact.texts));
  return {
    lead: [list(leadRows), figuresOf(plots), factElements(facts)],
    whole: hasWhole && (() => [
      list(rest),
      compared && [comparison(compared), element('p.muted', 'This also shows any differences that the matcher allows.')],
    ]),
  };
}

/** For a failure that came without whole values, such as one of JUnit's. */
function detailsFromText(outcome) {
  const { expected = '', actual = '', message = '' } = outcome;
  const both = `expected: <${expected}> but was: <${actual}>`;
  if (message.endsWith(both) || (isOfOtherLibrary(outcome) && (expected || actual))) {
    const reason = message.endsWith(both) ? message.slice(0, -both.length).replace(/ ==> $/, '') : message;
    const format = isJson(expected) && isJson(actual) && !(isShort(expected) && isShort(actual)) ? 'TEXT' : 'PRINTED';
    return { isEquality: true, reason, compared: { expected, actual, format } };
  }
  const repeatsActual = Boolean(actual) && withoutDelimiters(message) === `was ${withoutDelimiters(actual)}`;
  const found = message.slice('was '.length);
  if (repeatsActual && /^["<[]/.test(expected) && expected[0] === found[0]) {
    return { isEquality: true, compared: { expected, actual: found, format: 'PRINTED' } };
  }
  return { expected, actual, mismatch: message, repeatsActual };
}

