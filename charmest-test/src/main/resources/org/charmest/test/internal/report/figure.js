// What the plots share: their points, axes, captions and the values that show on hover.

function svg(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split('.');
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  made.classList.add(...classes.filter(Boolean));
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  return fill(made, children);
}

/** The points of a plot. `expected` and `actual` stay as Java printed them; `values` has them as numbers. */
function pointsOf(plot) {
  return (plot.parsed ??= plot.points.map(([index, label, expected, actual, lreText, tolerance, failed]) => {
    const values = [Number(expected), Number(actual)];
    const lre = Number(lreText);
    const equal = lre === 16 && Object.is(values[0] + 0, values[1] + 0);
    // The LRE is exact even where two decimals round to one double.
    const scale = plot.relative || values.includes(0) || !Number.isFinite(lre) ? 1 : Math.abs(values[0]);
    const error = equal ? 0 : 10 ** -lre * scale;
    return { index, label, expected, actual, values, lre, error, tolerance: Number(tolerance), failed };
  }));
}

const worstOf = (plot) => pointsOf(plot).find((point) => point.index === plot.worst);

function placeOf(plot, { index, label }) {
  if (label) return `row ${label}`;
  return plot.columns ? `[${Math.floor(index / plot.columns)}][${index % plot.columns}]` : `[${index}]`;
}

function formatShort(number) {
  if (!Number.isFinite(number) || number === 0) return String(number);
  const size = Math.abs(number);
  if (size >= 1e-3 && size < 1e6) return String(Number(number.toPrecision(3)));
  return number.toExponential(2).replace(/\.?0*e\+?/, 'e');
}

function howManyFail(plot, noun) {
  const fault = pointsOf(plot).some((point) => point.tolerance > 0) ? 'outside the tolerance' : 'different';
  return `${formatNumber(plot.failed)} of ${formatCount(plot.count, noun)} ${plot.failed === 1 ? 'is' : 'are'} ${fault}`;
}

function theWorst(plot) {
  const worst = worstOf(plot);
  const lre = Number.isFinite(worst.lre) ? ` (LRE ${formatMeasure(worst.lre)})` : '';
  return `The worst is ${placeOf(plot, worst)}: ${worst.actual} instead of ${worst.expected}${lre}.`;
}

/**
 * A figure that is drawn again whenever its width changes.
 * `draw(width)` gives the `height`, the `shapes`, the point `near(x, y)` and the `cursor(point)` that shows it.
 */
function figure(plot, { legend, caption, draw }) {
  const canvas = element('div.canvas');
  const tip = Object.assign(element('div.tip'), { role: 'tooltip', hidden: true });
  let drawnWidth;
  const observer = new ResizeObserver(() => {
    if (!canvas.isConnected) return observer.disconnect();
    const width = Math.max(240, canvas.clientWidth);
    if (width === drawnWidth) return undefined;
    drawnWidth = width;
    const { height, shapes, near, cursor } = draw(width);
    const cursorLayer = svg('g.cursor', {});
    const picture = svg('svg', { width, height, role: 'img', 'aria-label': caption }, shapes, cursorLayer);
    picture.addEventListener('pointermove', ({ clientX, clientY }) => {
      const box = picture.getBoundingClientRect();
      const [x, y] = [clientX - box.left, clientY - box.top];
      const point = near(x, y);
      fill(cursorLayer, cursor(point));
      Object.assign(fill(tip, pointValues(plot, point)), { hidden: false });
      const left = x > width / 2 ? x - tip.offsetWidth - 14 : x + 14;
      tip.style.translate = `${Math.max(0, left)}px ${Math.max(0, Math.min(y, height - tip.offsetHeight))}px`;
    });
    picture.addEventListener('pointerleave', () => {
      tip.hidden = true;
      fill(cursorLayer);
    });
    // Later, as a change of size inside an observer's callback is an error.
    return setTimeout(() => fill(canvas, picture, tip));
  });
  observer.observe(canvas);
  return element('figure', element('div.key', legend), canvas, element('figcaption', visible(caption)));
}

function pointValues(plot, point) {
  const texts = [point.expected, point.actual];
  return [
    element('b', visible(placeOf(plot, point)), point.failed ? ' fails' : ' passes'),
    element('dl',
      SIDES.map((name, side) => pair(name, markCell(texts, side), name)),
      pair(plot.relative ? 'relative error' : 'error', formatShort(point.error)),
      point.tolerance > 0 && pair('tolerance', formatShort(point.tolerance)),
      pair('LRE', formatMeasure(point.lre))),
  ];
}

/** About `count` round numbers between two bounds. */
function ticksBetween(low, high, count, leastStep = 0) {
  const rough = Math.max(high / count - low / count, leastStep);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((factor) => factor * unit >= rough);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: count + 1 }, (unused, index) => Number(((first + index) * step).toPrecision(15)));
  return [...new Set(ticks.filter((tick) => tick >= low && tick <= high))];
}

const axisLabel = (x, y, anchor, text) => svg('text', { x, y, 'text-anchor': anchor }, text);

const swatch = (kind, text) => element('span', element(`span.swatch.${kind}`), text);

