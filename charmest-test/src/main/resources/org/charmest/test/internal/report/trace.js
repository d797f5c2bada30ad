// A stack trace: the root cause first, with the frames of the frameworks folded.

const FRAME = /^\t+at (?:\S*\/)?([^\s(/]+)\.[^.(]+\((?:([^():]+):(\d+))?/;
const FRAMEWORK = new RegExp('^(org\\.(junit|opentest4j|hamcrest|charmest|testng|gradle|apache\\.maven\\.surefire)'
  + '|junit|net\\.jqwik|jdk\\.internal\\.reflect|sun\\.reflect|java\\.lang\\.(reflect|invoke))\\.');
const JDK = /^(java|jdk|sun)\./;
const FRAMES_AT_FIRST = 20;

/** An exception and its causes, outermost first. Each has a `heading` and the `lines` under it. */
function causesOf({ type, ...thrown }, files) {
  const [message, trace] = [thrown.message ?? '', thrown.trace ?? ''].map(plainLineEnds);
  // A message may quote another trace, so the frames are looked for only after it.
  const messageEnd = message && trace.includes(message) ? trace.indexOf(message) + message.length : 0;
  const causes = [{ heading: message ? `${type}: ${message}` : type, lines: [] }];
  for (const text of trace.slice(messageEnd).split('\n').slice(1)) {
    const cause = causes.at(-1);
    if (text.startsWith('Caused by: ')) {
      if (!text.includes('[CIRCULAR REFERENCE')) causes.push({ heading: text.slice('Caused by: '.length), lines: [] });
    } else if (cause.lines.length || /^\t(at |\.\.\. \d|Suppressed: )/.test(text)) {
      cause.lines.push(frameOf(text, files, cause.lines.at(-1)));
    } else if (causes.length > 1) {
      cause.heading += `\n${text}`;
    }
  }
  // Java leaves out the frames that a cause shares with its wrapper, which may be all of the user's.
  causes.forEach(({ lines }, index) => {
    const shared = index > 0 && /^\.\.\. (\d+) more$/.exec(lines.at(-1)?.text);
    const outer = shared ? causes[index - 1].lines.filter(({ text }) => text.startsWith('at ')) : [];
    if (shared && shared[1] <= outer.length && !lines.some((frame) => frame.isOwn)) lines.splice(-1, 1, ...outer.slice(-shared[1]));
  });
  return causes;
}

function frameOf(text, files, previous) {
  const [, className = '', fileName, line] = FRAME.exec(text) ?? [];
  const file = files.get(className.slice(0, className.lastIndexOf('.') + 1).replaceAll('.', '/') + fileName);
  const hasSource = file?.lines[line - 1] !== undefined;
  // The frames of a suppressed exception are indented further.
  const isOwn = hasSource && text.startsWith('\tat');
  const isFramework = !file && (FRAMEWORK.test(className) || (previous?.isFramework && JDK.test(className)));
  return { text: text.slice(text.startsWith('\t') ? 1 : 0), file: hasSource && file, line: Number(line), isOwn, isFramework };
}

/** The type in bold, and its message. */
function exceptionHeading(heading) {
  const [, type, message] = /^([^\s:]*)(?:: )?([^]*)$/.exec(heading);
  const split = type.lastIndexOf('.') + 1;
  return element('pre.exception',
    element('span.muted', visible(type.slice(0, split))), element('b', visible(type.slice(split))),
    message && element('span.line', expandable(message)));
}

/** `told` is the cause whose message is already on the card. */
function stackTrace(causes, trace, told) {
  const section = (cause, index) => [
    element('p.cause',
      causes.length > 1 && element('span.muted', index === 0 ? 'Root cause: ' : 'Wrapped in: '),
      expandable(told.includes(cause) ? cause.heading.split(/[:\s]/, 1)[0] : cause.heading)),
    element('div.frames', paged(foldFrameworks(cause.lines), FRAMES_AT_FIRST, frameRow, (count) => formatCount(count, 'more frame'))),
  ];
  return element('div.trace', copyButton('Copy', trace), [...causes].reverse().map(section));
}

/** Each run of the frameworks' frames becomes one list. */
function foldFrameworks(frames) {
  const rows = [];
  for (const frame of frames) {
    if (frame.isFramework && Array.isArray(rows.at(-1))) rows.at(-1).push(frame);
    else rows.push(frame.isFramework ? [frame] : frame);
  }
  return rows;
}

function frameRow(frame) {
  if (Array.isArray(frame)) return paged(frame, 0, frameRow, (count) => formatCount(count, 'framework frame'));
  if (!frame.file) return element('span.line.muted', visible(frame.text));
  let source;
  return button('own-frame', visible(frame.text), (pressed) => {
    if (source?.isConnected) source.remove();
    else pressed.after((source = sourceView(frame.file, frame.line)));
    pressed.ariaExpanded = source.isConnected;
  }, 'Show the source');
}

