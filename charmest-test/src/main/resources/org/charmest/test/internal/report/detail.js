// The detail pane: what is known about the selected node, and what it printed.

const CARDS_SHOWN = 20;
const LINKS_SHOWN = 10;
const OUTPUTS_SHOWN = 200;

class Detail {
  tab = 'details';
  #drawn = {};

  /** `actions` has `select(node)` and `runnerOf(node)`, which may give a way to run it. */
  constructor(actions) {
    this.actions = actions;
  }

  /** Draws only what has changed, so that streaming does not disturb someone who is reading. */
  show(node, results) {
    const { tab } = this;
    const moved = this.#drawn.key !== node.key || this.#drawn.tab !== tab;
    const subject = node.type === 'outcome' ? node.parent : node;
    if (!moved && this.#drawn.subject === subject && this.#drawn.version === subject.version) return;
    const wentOld = !moved && subject.type === 'test' && subject.old;
    this.#drawn = { key: node.key, tab, subject, version: subject.version };

    fill(byId('heading'), heading(subject, results), this.#runButtons(subject));
    if (wentOld) return;
    const printers = [...subject.walk()].filter((each) => each.out || each.err);
    for (const each of byId('tabs').children) {
      each.ariaSelected = each.value === tab;
      each.classList.toggle('filled', each.value === 'output' && printers.length > 0);
    }
    fill(byId('content'), tab === 'output' ? outputs(printers, subject) : this.#details(node, results));
    if (moved) byId('content').scrollTop = 0;
  }

  #runButtons(node) {
    const testCase = [...node.ancestors, node][1];
    const runButton = (target, label, key) => {
      const run = target && this.actions.runnerOf(target);
      return run && button(`run-${target.type === 'case' ? 'class' : 'test'}`, label, run, `${label}, on each save too (${key})`);
    };
    return element('div.buttons',
      node !== testCase && runButton(testCase && node, 'Run test', 'R'),
      runButton(testCase, 'Run class', 'Shift+R'));
  }

  #details(node, { run }) {
    if (node.type === 'outcome' || node.type === 'test') return cards(node);
    const { tests } = node;
    const section = (title, some) => some.length > 0
      && [element('h3', title), this.#links(some, node), more(some, LINKS_SHOWN, 'test')];
    const slowest = tests.filter((test) => test.nanos > 0).sort(ORDERS.slowest);
    return [
      node.type === 'run' && [
        run.problem && element('pre.printed.problem', visible(plainLineEnds(run.problem))),
        run.warnings.map((text) => element('p.hint', visible(text))),
      ],
      section('Running', tests.filter((test) => test.status === 'running')),
      section('Failed', tests.filter((test) => test.status === 'failed').sort((a, b) => b.change.length - a.change.length)),
      section('Fixed', tests.filter((test) => test.change === 'fixed')),
      slowest.length > 0 && [element('h3', 'Slowest'), this.#links(slowest, node, slowest[0].nanos)],
    ];
  }

  #links(tests, from, longest) {
    return element('div', tests.slice(0, LINKS_SHOWN).map((test) => {
      const link = button(`link.${test.old ? 'old' : ''}`, [
        statusMark(test.status),
        element('span.name', visible(pathFrom(from, test))),
        longest ? element('span.bar') : badgeOf(test),
        element('span.time', timeOf(test)),
      ], () => this.actions.select(test));
      if (longest) link.style.setProperty('--share', `${(100 * test.nanos) / longest}%`);
      return link;
    }));
  }
}

function heading(node, results) {
  if (node.type === 'run') return element('h2', results.run.problem ? 'The tests could not run' : node.name);
  const ranAt = node.old && node.run?.startTime;
  const notes = [pathFrom(results.root, node.parent), noteOf(node), timeOf(node), ranAt && `from the run of ${formatTime(ranAt)}`];
  return element('div',
    element('h2', statusMark(node.status), element('span', visible(node.name)), badgeOf(node)),
    element('p', visible(notes.filter(Boolean).join(' · '))));
}

/** The names that lead from one node down to another. */
function pathFrom(top, node) {
  return [...node.ancestors, node].slice(top.ancestors.length + 1).map((each) => each.name).join(' › ');
}

/** The failures below a node, or where there are none, its other outcomes. */
function cards(node) {
  const below = [...node.walk()];
  const all = below.filter((each) => each.outcome);
  const failed = all.filter((each) => each.status === 'failed');
  const outcomes = failed.length ? failed : all;
  const unlisted = below.reduce((sum, each) => sum + each.unlisted, 0);
  if (!outcomes.length) {
    return element('p.empty', node.status === 'running' ? 'Running…' : 'This test reported no expectations.');
  }
  // A test's only failure needs no name, unless the user gave it one.
  const needsTitle = (each) => each !== onlyFailureOf(node) || each.attempt || ![undefined, 'body'].includes(each.outcome.label);
  const card = (each) => outcomeCard(each, needsTitle(each) && (pathFrom(node, each) || each.name));
  return [
    paged(outcomes, CARDS_SHOWN, card, (count) => formatCount(count, 'more outcome')),
    unlisted > 0 && element('p.muted', `${formatCount(unlisted, 'more outcome')} counted but not listed.`),
  ];
}

function more(items, shown, noun) {
  return items.length > shown && element('p.muted', `${formatCount(items.length - shown, `more ${noun}`)} in the tree.`);
}

function outputs(printers, top) {
  if (!printers.length) return element('p.empty', 'No output was captured.');
  const block = (node, text, stream) => text && [
    element('h3', visible([pathFrom(top, node), stream].filter(Boolean).join(' · '))),
    element('pre.printed', coloured(text)),
  ];
  return [
    printers.slice(0, OUTPUTS_SHOWN).map((node) => [block(node, node.out, 'Output'), block(node, node.err, 'Standard error')]),
    more(printers, OUTPUTS_SHOWN, 'output'),
  ];
}

