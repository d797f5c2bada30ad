// Numbers, times and names as people read them.

const NUMBERS = new Intl.NumberFormat('en-US');

const formatNumber = (count) => NUMBERS.format(count);

const formatCount = (count, noun) => `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

function formatDuration(nanos) {
  const millis = nanos / 1e6;
  if (millis < 1) return '<1 ms';
  if (millis < 999.5) return `${Math.round(millis)} ms`;
  if (millis < 59_995) return `${(millis / 1000).toFixed(2)} s`;
  const seconds = Math.round(millis / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

function formatTime(time) {
  // A report is read on other days, so it always has its date.
  const isLiveToday = byId('commands') && time.toDateString() === new Date().toDateString();
  return time.toLocaleString([], { dateStyle: isLiveToday ? undefined : 'medium', timeStyle: 'medium' });
}

/** Three decimals, as in a failure's text. NaN and the infinities stay as they are. */
const formatMeasure = (text) => Number(text).toFixed(3);

const formatPlace = (source) => (source.line > 0 ? `${source.file}:${source.line}` : source.file);

const plainLineEnds = (text) => text.replaceAll('\r\n', '\n');

/** A node's name. A class goes before its package, so that a narrow tree cuts off the package. */
function nameOf(node) {
  const qualified = node.type === 'case' && /^((?:[a-z_]\w*\.)+)(\p{Lu}.*)$/u.exec(node.name);
  if (qualified) return [visible(qualified[2]), element('span.muted', qualified[1].slice(0, -1))];
  const { label, expression } = node.outcome ?? {};
  if (label && expression) return [visible(label), element('code.muted', visible(expression))];
  return expression ? element('code', visible(expression)) : visible(node.name);
}

