// The detail pane: what is known about the selected node, and what it printed.

const CARDS_SHOWN = 30;
const LINKS_SHOWN = 10;
const OUTPUTS_SHOWN = 200;

class Detail {
  tab = 'details';
  #drawn = {};

  /** `select(node)` is called when the user follows a link to a test. */
  constructor(select) {
    this.select = select;
  }

  /** Draws only what has changed, so that streaming does not disturb someone who is reading. */
  show(node, results) {
    const { tab } = this;
    const moved = this.#drawn.node !== node || this.#drawn.tab !== tab;
    const printer = node.type === 'outcome' ? node.parent : node;
    if (!moved && this.#drawn.version === printer.version) return;
    this.#drawn = { node, tab, version: printer.version };

    const printers = [...printer.walk()].filter((each) => each.out || each.err);
    for (const button of byId('tabs').children) {
      button.ariaSelected = button.value === tab;
      button.classList.toggle('filled', button.value === 'output' && printers.length > 0);
    }
    fill(byId('heading'), heading(printer, results));
    fill(byId('content'), tab === 'output' ? outputs(printers, printer) : this.#details(node, results));
    if (moved) byId('content').scrollTop = 0;
  }

  #details(node, results) {
    if (node.type === 'outcome' || node.type === 'test') return cards(node);
    const tests = node.type === 'case' ? node.children : node.children.flatMap((each) => each.children);
    const running = tests.filter((test) => test.status === 'running');
    const failed = tests.filter((test) => test.status === 'failed');
    const slowest = tests.filter((test) => test.nanos > 0).sort(ORDERS.slowest);
    const problem = node.type === 'run' && results.problem;
    return [
      problem && element('pre.printed.problem', visible(plainLineEnds(problem))),
      running.length > 0 && [element('h3', 'Running'), this.#links(running, node)],
      failed.length > 0 && [element('h3', 'Failed'), this.#links(failed, node), more(failed, LINKS_SHOWN, 'test')],
      slowest.length > 0 && [element('h3', 'Slowest'), this.#links(slowest, node, slowest[0].nanos)],
    ];
  }

  #links(tests, from, longest) {
    return element('div', tests.slice(0, LINKS_SHOWN).map((test) => {
      const link = element('button.link',
        statusMark(test.status),
        element('span.name', visible(pathFrom(from, test))),
        longest && element('span.bar'),
        element('span.time', timeOf(test)));
      if (longest) link.style.setProperty('--share', `${(100 * test.nanos) / longest}%`);
      link.addEventListener('click', () => this.select(test));
      return link;
    }));
  }
}

function heading(node, results) {
  if (node.type === 'run') return element('h2', results.problem ? 'The tests could not run' : node.name);
  const above = node.type === 'test' && pathFrom(results.root, node.parent);
  const notes = [above, noteOf(node), timeOf(node)].filter(Boolean);
  return [
    element('h2', statusMark(node.status), element('span', visible(node.name))),
    element('p', visible(notes.join(' · '))),
  ];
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
  return [
    outcomes.slice(0, CARDS_SHOWN).map((each) => outcomeCard(each, pathFrom(node, each) || each.name)),
    more(outcomes, CARDS_SHOWN, 'outcome'),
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
    element('pre.printed', visible(plainLineEnds(text))),
  ];
  return [
    printers.slice(0, OUTPUTS_SHOWN).map((node) => [block(node, node.out, 'Output'), block(node, node.err, 'Standard error')]),
    more(printers, OUTPUTS_SHOWN, 'output'),
  ];
}

