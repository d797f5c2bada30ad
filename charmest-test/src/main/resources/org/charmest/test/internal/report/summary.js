// The summary: counts and timing in the header, the progress bar, and the browser's tab.

const ICON_COLOURS = { passed: '#1f9d55', failed: '#e03541', running: '#4a7df0', idle: '#8891a0' };

function showSummary(results, notice) {
  const { counts, total, run, project } = results;
  const verdict = notice ? 'idle' : verdictOf(results);
  const parts = Object.entries(counts).map(([status, count]) =>
    element(`span.${count ? status : 'none'}`, `${formatNumber(count)} ${status}`));
  const counted = parts.flatMap((part, index) => [index > 0 && element('span.none', ', '), part]);
  fill(byId('counts'), total ? counted : headline(results));
  fill(byId('project'), visible(project));
  fill(byId('changes'), changes(results));
  byId('verdict-mark').className = `mark ${verdict}`;
  byId('timing').textContent = notice || timing(results);
  byId('timing').className = notice && 'notice';
  document.title = `${byId('counts').textContent} · ${project || 'Charmest'}`;
  showIcon(ICON_COLOURS[verdict]);

  const toCome = results.isRunning || run.stopped ? Math.max(0, run.found - total) : 0;
  [counts.failed, counts.passed, counts.skipped, Math.max(toCome, sumOf(results.oldCounts))].forEach((count, index) => {
    // One failure among thousands still has to be seen.
    byId('progress').children[index].style.flex = `${count} 0 ${count ? 6 : 0}px`;
  });
}

/** A run of some tests is not green while another test's last result is a failure. */
function verdictOf({ isRunning, run, counts, oldCounts }) {
  if (isRunning) return 'running';
  if (run.problem || counts.failed || oldCounts.failed) return 'failed';
  return counts.passed && !run.stopped ? 'passed' : 'idle';
}

function headline({ isRunning, run }) {
  if (isRunning) return 'Running…';
  return run.problem ? 'Could not run' : 'No results';
}

function changes({ root, oldCounts, isRunning, run }) {
  const badge = (kind, count, text) => count > 0 && element(`span.badge.${kind}`, `${formatNumber(count)} ${text}`);
  return [
    badge('failing', root.changes['newly failing'], 'newly failing'),
    badge('fixed', root.changes.fixed, 'fixed'),
    !isRunning && badge('old', sumOf(oldCounts), oldCounts.failed ? `old, ${formatNumber(oldCounts.failed)} failed` : 'old'),
    badge('warning', run.warnings.length, run.warnings.length === 1 ? 'warning' : 'warnings'),
  ];
}

function timing({ isRunning, total, run: { stopped, found, startTime, expectations, nanos, scope, waiting } }) {
  const parts = isRunning ? [
    found + total === 0 && waiting,
    found > total && `${formatNumber(found - total)} to go`,
  ] : [
    stopped && 'stopped',
    expectations > 0 && formatCount(expectations, 'expectation'),
    nanos > 0 && formatDuration(nanos),
    startTime && formatTime(startTime),
  ];
  return [scope, ...parts].filter(Boolean).join(' · ');
}

function showIcon(colour) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r=".8" fill="${colour}"/></svg>`;
  const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  if (byId('icon').href !== address) byId('icon').href = address;
}

