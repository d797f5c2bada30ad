// Ties the parts together: holds the selection, and answers the keys and the controls.

/** Browsers refuse a page that changes its address too often. */
const ADDRESS_PAUSE_MILLIS = 100;

class Page {
  results = new Results();
  /** Shown in place of the timing, such as when the connection is lost. */
  notice = '';
  /** Gives the function that runs a node's tests, where the page can run them. */
  runnerOf = () => null;
  onDraw = () => {};
  view = new View();
  #detail = new Detail({ select: (node) => this.#reveal(node), runnerOf: (node) => this.runnerOf(node) });
  #tree = new Tree({
    select: (node, options) => this.#select(node, options),
    fold: (node, open) => {
      this.view.folding.set(node.key, open);
      this.draw();
    },
    runnerOf: (node) => this.runnerOf(node),
  });
  #selectedKey = null;
  /** The run in which the user last chose what to look at. */
  #selectedIn = null;
  /** The run whose problem is shown in place of the selection, until the user chooses something. */
  #problemShownOf = null;
  /** The key in the address, until its test has come. */
  #linkedKey = location.hash.slice(1);
  #addressTimer = null;

  constructor() {
    byId('search').addEventListener('input', ({ target }) => this.#search(target.value));
    byId('order').addEventListener('change', ({ target }) => this.#changeView({ order: target.value }));
    byId('filters').addEventListener('click', ({ target }) => target.value && this.#changeView({ filter: target.value }));
    byId('tabs').addEventListener('click', ({ target }) => target.value && this.#showTab(target.value));
    ['counts', 'changes'].forEach((id) => byId(id).addEventListener('click', () => this.#showOverview()));
    document.addEventListener('keydown', (event) => this.#pressKey(event));
    addEventListener('hashchange', () => {
      this.#linkedKey = location.hash.slice(1);
      this.showWhatMatters();
    });
    this.focus();
  }

  focus() {
    this.#tree.focus();
  }

  /** Takes an action for each key, such as `r` or `Shift+r`. */
  addShortcuts(actions) {
    Object.entries(actions).forEach(([key, action]) => this.#shortcuts.set(key, action));
  }

  reset() {
    this.results = new Results();
  }

  /** Goes to the linked test, or to the first failure unless the user is looking at one or has just chosen. */
  showWhatMatters() {
    const { results, selected } = this;
    const linked = results.byKey.get(this.#linkedKey);
    if (linked || (results.run.startTime && !results.isRunning)) this.#linkedKey = '';
    const mayYetFail = results.isRunning && selected !== results.root && (selected.old || selected.status === 'running');
    const isBusy = this.#linkedKey || this.#selectedIn === results.run || mayYetFail
      || (selected !== results.root && selected.status === 'failed');
    if (linked) {
      this.#reveal(linked);
    } else if (results.run.problem && this.#selectedIn !== results.run) {
      this.#problemShownOf = results.run;
      this.#detail.tab = 'details';
    } else if (results.counts.failed && !isBusy) {
      const failure = this.#failures().find((node) => !node.old);
      if (failure) this.#reveal(failure.type === 'outcome' ? failure.parent : failure);
    }
    this.draw();
  }

  draw() {
    const { results, selected } = this;
    showSummary(results, this.notice);
    for (const each of byId('filters').children) each.ariaPressed = each.value === this.view.filter;
    const emptyText = results.root.children.length ? 'No test matches.' : 'No tests have run.';
    this.#tree.show(this.view.rows(results), selected, results.isRunning ? '' : emptyText);
    this.#detail.show(selected, results);
    this.onDraw();
  }

  get selected() {
    const { root, byKey, run } = this.results;
    root.tally();
    // While a test runs again, it stands in for its outcomes.
    const node = byKey.get(this.#selectedKey) ?? byKey.get(this.#selectedKey?.replace(/\/@\d+$/, ''));
    return (this.#problemShownOf !== run && node) || root;
  }

  #select(node, { scroll = true } = {}) {
    this.#selectedKey = node.key;
    this.#selectedIn = this.results.run;
    this.#problemShownOf = null;
    this.#linkedKey = '';
    this.#updateAddress();
    this.draw();
    if (scroll) this.#tree.scrollToSelection();
  }

  #updateAddress() {
    if (this.#addressTimer || location.hash.slice(1) === this.#selectedKey) return;
    const address = location.href.split('#')[0] + (this.#selectedKey && `#${this.#selectedKey}`);
    const key = this.#selectedKey;
    this.#addressTimer = setTimeout(() => {
      this.#addressTimer = null;
      if (key !== this.#selectedKey) this.#updateAddress();
    }, ADDRESS_PAUSE_MILLIS);
    try {
      history.replaceState(null, '', address);
    } catch {
      // A report in a CI server's sandbox may not change its address.
    }
  }

  #showOverview() {
    this.#select(this.results.root, { scroll: false });
  }

  #reveal(node) {
    const listed = node.outcome && !hasRowsBelow(node.parent) ? node.parent : node;
    for (const above of listed.ancestors) {
      const opensByItself = above.status === 'failed' && !onlyFailureOf(above) && !this.view.folding.has(above.key);
      if (!opensByItself) this.view.folding.set(above.key, true);
    }
    this.#select(listed);
  }

  #listed() {
    return this.view.rows(this.results, { unfolded: true }).map((row) => row.node);
  }

  /** One node for each failure: its test if it is the only one there, and otherwise its outcome. */
  #failures(nodes = this.#listed()) {
    return nodes.filter((node) => node.status === 'failed' && (node.outcome
      ? node.parent.status === 'failed' && node.parent.children.some((other) => other !== node && other.status === 'failed')
      : onlyFailureOf(node) || !node.children.some((child) => child.status === 'failed')));
  }

  #stepToFailure(forwards) {
    const nodes = forwards ? this.#listed() : this.#listed().reverse();
    const here = nodes.indexOf(this.selected);
    const ahead = this.#failures([...nodes.slice(here + 1), ...nodes.slice(0, here + 1)]);
    // A selected test already shows its own failures.
    const next = ahead.find((node) => node.parent !== this.selected || node.type === 'test') ?? ahead[0];
    if (next) this.#reveal(next);
  }

  #search(text) {
    byId('search').value = text;
    this.view.search(text);
    this.#changeView({});
  }

  #changeView(change) {
    Object.assign(this.view, change);
    this.draw();
    this.#tree.scrollToSelection();
  }

  #showTab(tab) {
    this.#detail.tab = tab;
    this.draw();
  }

  #shortcuts = new Map(Object.entries({
    '/': () => byId('search').select(),
    Escape: () => this.#showOverview(),
    f: () => this.#changeView({ filter: this.view.filter === 'failed' ? 'all' : 'failed' }),
    n: () => this.#stepToFailure(true),
    p: () => this.#stepToFailure(false),
    o: () => this.#showTab(this.#detail.tab === 'output' ? 'details' : 'output'),
    d: () => preferences.toggleSideBySide(),
    t: () => preferences.toggleTheme(),
    l: () => preferences.toggleLayout(),
  }));

  #pressKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = this.#actionFor(event);
    if (action) {
      event.preventDefault();
      action();
    }
  }

  #actionFor({ key, shiftKey, target }) {
    const inTree = (action) => action && (() => {
      this.#tree.focus();
      action();
    });
    const name = key.length === 1 ? key.toLowerCase() : key;
    const shifted = shiftKey && this.#shortcuts.get(`Shift+${name}`);
    if (target.id === 'search') {
      if (shifted && key === 'Enter') return shifted;
      const { ArrowDown } = this.#tree.keys;
      return inTree({ ArrowDown, Enter: ArrowDown, Escape: () => this.#search('') }[key]);
    }
    if (target.id === 'order') return undefined;
    const ownsKey = target.closest('#content') || (key === 'Enter' && target.id !== 'tree');
    return (shifted || this.#shortcuts.get(name)) ?? (ownsKey ? undefined : inTree(this.#tree.keys[key]));
  }
}

const page = new Page();

