// An array or a column as two plots: its values, and its errors against the tolerance.

const MARGIN = { left: 44, right: 12, top: 10, bottom: 24 };
const PLOT_HEIGHT = 180;
const MOST_DOTS = 60;

function seriesFigures(plot) {
  const points = pointsOf(plot);
  const noun = plot.name ? 'row' : 'item';
  const subject = plot.name ? `column ${plot.name}` : 'the array';
  const [first, last] = [plot.first, plot.last].map((index) => placeOf(plot, points.find((point) => point.index === index)));
  const thinned = points.length < plot.count ? ' Each stretch is drawn by its extremes and its worst error.' : '';
  const measure = plot.relative ? 'relative error' : 'absolute error';
  const worst = worstOf(plot);
  const allowed = worst.tolerance > 0 ? `the tolerance is ${formatShort(worst.tolerance)}` : 'none is allowed';
  return element('div.figures',
    figure(plot, {
      legend: [swatch('wanted', 'expected'), swatch('found', 'actual'), swatch('band', 'fails')],
      caption: `Expected and actual values of ${subject}. ${howManyFail(plot, noun)}`
        + `${first === last ? '' : `, from ${first} to ${last}`}. ${theWorst(plot)}${thinned}`,
      draw: (width) => valuePlot(plot, width),
    }),
    figure(plot, {
      legend: [swatch('found', measure), points.some((point) => point.tolerance > 0) && swatch('limit', 'tolerance')],
      caption: `The ${measure} of each ${noun}, on a log scale. At ${placeOf(plot, worst)} it is `
        + `${formatShort(worst.error)}, where ${allowed}.`,
      draw: (width) => errorPlot(plot, width),
    }));
}

function valuePlot(plot, width) {
  const finite = pointsOf(plot).flatMap((point) => point.values).filter(Number.isFinite);
  let [low, high] = finite.length ? [Math.min(...finite), Math.max(...finite)] : [0, 0];
  if (low === high) [low, high] = [low - (Math.abs(low) / 2 || 1), high + (Math.abs(high) / 2 || 1)];
  const ticks = ticksBetween(low, high, 5);
  const short = ticks.map(formatShort);
  const labels = new Set(short).size === ticks.length && short.every((text, i) => Number(text) === ticks[i]);
  return seriesPlot(plot, width, {
    // Halved, as the span between two doubles may be more than a double holds.
    share: (value) => 0.04 + 0.92 * ((value / 2 - low / 2) / (high / 2 - low / 2)),
    ticks: ticks.map((tick, index) => [tick, labels ? short[index] : String(tick)]),
    lines: [['wanted', (point) => point.values[0]], ['found', (point) => point.values[1]]],
  });
}

function errorPlot(plot, width) {
  const sizes = pointsOf(plot).flatMap(({ error, tolerance }) => [error, tolerance]);
  const powers = sizes.filter((size) => size > 0 && Number.isFinite(size)).map(Math.log10);
  const [low, high] = powers.length ? [Math.floor(Math.min(...powers) - 0.1), Math.ceil(Math.max(...powers) + 0.1)] : [-1, 0];
  const hasTolerance = pointsOf(plot).some((point) => point.tolerance > 0);
  return seriesPlot(plot, width, {
    // Zero has no logarithm, so it gets a place of its own below the scale.
    share: (size) => (size === 0 ? 0.02 : 0.16 + (0.82 * (Math.log10(size) - low)) / (high - low)),
    ticks: [[0, '0'], ...ticksBetween(low, high, 4, 1).map((power) => [10 ** power, formatShort(Number(`1e${power}`))])],
    lines: [hasTolerance && ['limit', (point) => point.tolerance], ['found', (point) => point.error]].filter(Boolean),
  });
}

/** `share(value)` is how far up a value lies, from 0 to 1. The last of the `lines` is the one under test. */
function seriesPlot(plot, width, { share, ticks, lines }) {
  const points = pointsOf(plot);
  const left = Math.max(MARGIN.left, 10 + 7 * Math.max(0, ...ticks.map(([, text]) => text.length)));
  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, PLOT_HEIGHT - MARGIN.bottom];
  const step = (right - left) / plot.count;
  const xOf = (index) => left + (index + 0.5) * step;
  // What is not finite stands at the top edge.
  const yOf = (value) => (Number.isFinite(value) ? bottom - share(value) * (bottom - top) : top);
  const [, tested] = lines.at(-1);
  const at = (point, read) => `${xOf(point.index).toFixed(1)} ${yOf(read(point)).toFixed(1)}`;
  const line = ([kind, read]) => {
    const drawn = (point) => point && Number.isFinite(read(point));
    const path = points.map((point, i) => (drawn(point) ? `${drawn(points[i - 1]) ? 'L' : 'M'}${at(point, read)}h0` : ''));
    const dots = points.length <= MOST_DOTS && kind !== 'limit' ? points.filter(drawn) : [];
    return [
      svg(`path.${kind}`, { d: path.join('') }),
      svg(`path.dots.${kind}`, { d: dots.map((point) => `M${at(point, read)}h0`).join('') }),
    ];
  };
  const bands = points.map((point, i) => {
    const reach = points[i + 1]?.failed ? points[i + 1].index - point.index : 1;
    const size = Math.max(2, reach * step);
    return point.failed ? `M${xOf(point.index) - Math.max(1, step / 2)} ${top}h${size}V${bottom}h${-size}z` : '';
  });
  const crosses = points.filter((point) => !Number.isFinite(tested(point)))
    .map((point) => `M${at(point, tested)}m-3 -3l6 6m0 -6l-6 6`);
  const ring = (kind, point, r) => svg(`circle.${kind}`, { cx: xOf(point.index), cy: yOf(tested(point)), r });
  const base = plot.name ? 1 : 0;
  const places = ticksBetween(base, plot.count - 1 + base, Math.floor(width / 90), 1);
  return {
    height: PLOT_HEIGHT,
    shapes: [
      svg('path.band', { d: bands.join('') }),
      svg('path.rule', { d: ticks.map(([value]) => `M${left} ${yOf(value)}H${right}`).join('') + `M${left} ${top}V${bottom}H${right}` }),
      ticks.map(([value, text]) => axisLabel(left - 6, yOf(value) + 4, 'end', text)),
      places.map((place) => axisLabel(xOf(place - base), bottom + 16, xOf(place) > width - 30 ? 'end' : 'middle', formatNumber(place))),
      lines.map(line),
      svg('path.found', { d: crosses.join('') }),
      ring('worst', worstOf(plot), 6),
    ],
    near: (x) => {
      // Where many points share a pixel, the worst must still be easy to hit.
      const distance = (point) => Math.abs(xOf(point.index) - x) - (point.index === plot.worst && step < 4 ? 3 : 0);
      return points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
    },
    cursor: (point) => [svg('path', { d: `M${xOf(point.index)} ${top}V${bottom}` }), ring('', point, 3.5)],
  };
}

