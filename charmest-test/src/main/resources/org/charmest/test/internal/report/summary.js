// The summary: counts and timing in the header, the progress bar, and the browser's tab.

const ICON_COLOURS = { passed: '#1f9d55', failed: '#e03541', running: '#4a7df0', idle: '#8891a0' };

function showSummary(results, notice) {
  const { counts, total } = results;
  const verdict = notice ? 'idle' : verdictOf(results);
  const parts = Object.entries(counts).map(([status, count]) =>
    element(`span.${count ? status : 'none'}`, `${formatNumber(count)} ${status}`));
  const counted = parts.flatMap((part, index) => [index > 0 && element('span.none', ', '), part]);
  fill(byId('counts'), total ? counted : headline(results));
  byId('verdict-mark').className = `mark ${verdict}`;
  byId('timing').textContent = notice || timing(results);
  byId('timing').className = notice && 'notice';
  document.title = `${byId('counts').textContent} · Charmest`;
  showIcon(ICON_COLOURS[verdict]);

  const toCome = results.isRunning || results.stopped ? Math.max(0, results.found - total) : 0;
  [counts.failed, counts.passed, counts.skipped, toCome].forEach((count, index) => {
    // One failure among thousands still has to be seen.
    byId('progress').children[index].style.flex = `${count} 0 ${count ? 6 : 0}px`;
  });
}

function verdictOf({ isRunning, problem, stopped, counts }) {
  if (isRunning) return 'running';
  if (problem || counts.failed) return 'failed';
  return counts.passed && !stopped ? 'passed' : 'idle';
}

function headline({ isRunning, problem }) {
  if (isRunning) return 'Running…';
  return problem ? 'Could not run' : 'No results';
}

function timing({ isRunning, stopped, found, total, startTime, expectations, root, scope, waiting }) {
  const parts = isRunning ? [
    found + total === 0 && waiting,
    found > total && `${formatNumber(found - total)} to go`,
  ] : [
    stopped && 'stopped',
    expectations > 0 && formatCount(expectations, 'expectation'),
    root.nanos > 0 && formatDuration(root.nanos),
    startTime && formatTime(startTime),
  ];
  return [scope, ...parts].filter(Boolean).join(' · ');
}

function showIcon(colour) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r=".8" fill="${colour}"/></svg>`;
  const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  if (byId('icon').href !== address) byId('icon').href = address;
}

