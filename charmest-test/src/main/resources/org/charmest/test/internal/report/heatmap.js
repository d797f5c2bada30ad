// A matrix as a heat map of its LRE. Lightness carries the value, and a dot marks a cell that fails.

const ALL_DIGITS = 16;
const LARGEST_CELL = 46;
const HIGHEST_MAP = 380;

function heatMap(plot) {
  const rows = plot.count / plot.columns;
  const { blockHeight: high, blockWidth: wide } = plot;
  const thinned = high * wide > 1 ? ` Each square shows the worst of ${high} × ${wide} cells.` : '';
  return figure(plot, {
    legend: [element('span', 'LRE 0', element('span.swatch.ramp'), '16'), swatch('dot', 'fails'), swatch('ring', 'the worst')],
    caption: `The LRE, or number of correct digits, of each cell of the ${formatNumber(rows)} × `
      + `${formatNumber(plot.columns)} matrix. ${howManyFail(plot, 'cell')}. ${theWorst(plot)}${thinned}`,
    draw: (width) => heatPlot(plot, rows, width),
  });
}

function heatPlot(plot, rows, width) {
  const [left, top] = [14 + 7 * formatNumber(rows).length, 20];
  const { blockHeight: high, blockWidth: wide } = plot;
  const [down, across] = [Math.ceil(rows / high), Math.ceil(plot.columns / wide)];
  const cellHeight = Math.min(LARGEST_CELL, Math.floor(HIGHEST_MAP / down));
  const cellWidth = Math.max(2, Math.min(LARGEST_CELL, 2 * cellHeight + 200 / across, (width - left - 12) / across));
  const cornerOf = ({ index }) => [
    left + Math.floor((index % plot.columns) / wide) * cellWidth,
    top + Math.floor(Math.floor(index / plot.columns) / high) * cellHeight,
  ];
  const centreOf = (point) => cornerOf(point).map((start, axis) => start + [cellWidth, cellHeight][axis] / 2);
  const square = (point) => `M${cornerOf(point).join(' ')}h${cellWidth}v${cellHeight}h${-cellWidth}z`;
  const roomy = cellWidth >= 34 && cellHeight >= 24;
  const points = pointsOf(plot);
  const levels = Array.from({ length: ALL_DIGITS + 1 }, () => []);
  points.forEach((point) => levels[Math.max(0, Math.min(ALL_DIGITS, Math.round(point.lre) || 0))].push(point));

  const drawLevel = (cells, level) => {
    const dot = (point) => `M${roomy ? cornerOf(point).map((start) => start + 6).join(' ') : centreOf(point).join(' ')}h0`;
    const number = (point) => axisLabel(centreOf(point)[0], centreOf(point)[1] + 4, 'middle',
      Number.isFinite(point.lre) ? point.lre.toFixed(Math.abs(point.lre) < 100 ? 1 : 0) : point.actual.slice(0, 4));
    const group = svg(`g.heat.${level < 8 ? 'hot' : ''}`, {},
      svg(`path.cells.${Math.min(cellWidth, cellHeight) >= 10 ? 'apart' : ''}`, { d: cells.map(square).join('') }),
      svg('path.failing', {
        d: cells.filter((point) => point.failed).map(dot).join(''),
        'stroke-width': Math.max(2, Math.min(5, cellWidth / 2.5, cellHeight / 2.5)),
      }),
      roomy && cells.map(number));
    group.style.setProperty('--share', `${100 * (1 - level / ALL_DIGITS)}%`);
    return cells.length > 0 && group;
  };
  const [cx, cy] = centreOf(worstOf(plot));
  const r = Math.max(7, Math.min(cellWidth, cellHeight) / 2 - 2);
  const ticks = (count, pixels, room) => ticksBetween(0, count - 1, Math.max(1, Math.floor(pixels / room)), 1);
  return {
    height: top + down * cellHeight + 8,
    shapes: [
      levels.map(drawLevel),
      ticks(plot.columns, across * cellWidth, plot.columns > 100 ? 70 : 36)
        .map((column) => axisLabel(left + ((column + 0.5) / wide) * cellWidth, top - 6, 'middle', formatNumber(column))),
      ticks(rows, down * cellHeight, 30)
        .map((row) => axisLabel(left - 6, top + ((row + 0.5) / high) * cellHeight + 4, 'end', formatNumber(row))),
      svg('circle.halo', { cx, cy, r }),
      svg('circle.worst', { cx, cy, r }),
    ],
    near: (x, y) => {
      const distance = (point) => Math.hypot(centreOf(point)[0] - x, centreOf(point)[1] - y);
      return points.map((point) => [distance(point), point]).reduce((a, b) => (b[0] < a[0] ? b : a))[1];
    },
    cursor: (point) => svg('path', { d: square(point) }),
  };
}

