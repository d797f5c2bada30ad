// Ties the parts together: holds the selection, and answers the keys and the controls.

class Page {
  results = new Results();
  /** Shown in place of the timing, such as when the connection is lost. */
  notice = '';
  #view = new View();
  #preferences = new Preferences();
  #detail = new Detail((node) => this.#reveal(node));
  #tree = new Tree({
    select: (node, options) => this.#select(node, options),
    fold: (node, open) => {
      this.#view.folding.set(node.key, open);
      this.draw();
    },
  });
  #selectedKey = null;
  #userHasSelected = false;

  constructor() {
    byId('search').addEventListener('input', ({ target }) => this.#search(target.value));
    byId('order').addEventListener('change', ({ target }) => this.#changeView({ order: target.value }));
    byId('filters').addEventListener('click', ({ target }) => target.value && this.#changeView({ filter: target.value }));
    byId('tabs').addEventListener('click', ({ target }) => target.value && this.#showTab(target.value));
    byId('counts').addEventListener('click', () => this.#showOverview());
    document.addEventListener('keydown', (event) => this.#pressKey(event));
    this.focus();
  }

  focus() {
    this.#tree.focus();
  }

  /** Takes an action for each key. */
  addShortcuts(actions) {
    Object.entries(actions).forEach(([key, action]) => this.#shortcuts.set(key, action));
  }

  reset() {
    this.results = new Results();
    this.#userHasSelected = false;
  }

  /** Whether what was selected in the last run may yet come, or end, in this one. */
  get awaitsSelection() {
    const status = this.results.byKey.get(this.#selectedKey)?.status ?? 'running';
    return this.results.isRunning && Boolean(this.#selectedKey) && status === 'running';
  }

  /** Goes to the first failure, unless the user is looking at a failure or has just chosen. */
  showWhatMatters() {
    const selected = this.#selected;
    if (this.results.problem) {
      this.#selectedKey = null;
      this.#detail.tab = 'details';
    } else if (this.results.counts.failed && !this.#userHasSelected && !this.awaitsSelection && selected.status !== 'failed') {
      const failure = this.#failures().at(0);
      if (failure) this.#reveal(failure.type === 'outcome' ? failure.parent : failure);
    }
    this.draw();
  }

  /** Leaves the panes as they were, and dims them. */
  drawSummaryOnly() {
    showSummary(this.results, this.notice);
    byId('panes').ariaBusy = true;
  }

  draw() {
    const { results } = this;
    showSummary(results, this.notice);
    byId('panes').ariaBusy = false;
    for (const button of byId('filters').children) button.ariaPressed = button.value === this.#view.filter;
    const emptyText = results.root.children.length ? 'No test matches.' : 'No tests have run.';
    this.#tree.show(this.#view.rows(results), this.#selected, results.isRunning ? '' : emptyText);
    this.#detail.show(this.#selected, results);
  }

  get #selected() {
    return this.results.byKey.get(this.#selectedKey) ?? this.results.root;
  }

  #select(node, { scroll = true } = {}) {
    this.#selectedKey = node.key;
    this.#userHasSelected = true;
    this.draw();
    if (scroll) this.#tree.scrollToSelection();
  }

  #showOverview() {
    this.#select(this.results.root, { scroll: false });
  }

  #reveal(node) {
    for (const above of node.ancestors) {
      if (above.status !== 'failed' || this.#view.folding.has(above.key)) this.#view.folding.set(above.key, true);
    }
    this.#select(node);
  }

  #listed() {
    return this.#view.rows(this.results, { unfolded: true }).map((row) => row.node);
  }

  /** The failed nodes that have no failure below them. */
  #failures(nodes = this.#listed()) {
    return nodes.filter((node) => node.status === 'failed' && !node.children.some((child) => child.status === 'failed'));
  }

  #stepToFailure(forwards) {
    const nodes = forwards ? this.#listed() : this.#listed().reverse();
    const here = nodes.indexOf(this.#selected);
    const ahead = this.#failures([...nodes.slice(here + 1), ...nodes.slice(0, here + 1)]);
    // A selected test already shows its own failures.
    const next = ahead.find((node) => node.parent !== this.#selected || node.type === 'test') ?? ahead[0];
    if (next) this.#reveal(next);
  }

  #search(text) {
    byId('search').value = text;
    this.#view.search(text);
    this.#changeView({});
  }

  #changeView(change) {
    Object.assign(this.#view, change);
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
    f: () => this.#changeView({ filter: this.#view.filter === 'failed' ? 'all' : 'failed' }),
    n: () => this.#stepToFailure(true),
    p: () => this.#stepToFailure(false),
    o: () => this.#showTab(this.#detail.tab === 'output' ? 'details' : 'output'),
    t: () => this.#preferences.toggleTheme(),
    l: () => this.#preferences.toggleLayout(),
  }));

  #pressKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = this.#actionFor(event);
    if (action) {
      event.preventDefault();
      action();
    }
  }

  #actionFor({ key, target }) {
    const inTree = (action) => action && (() => {
      this.#tree.focus();
      action();
    });
    if (target.id === 'search') {
      const { ArrowDown } = this.#tree.keys;
      return inTree({ ArrowDown, Enter: ArrowDown, Escape: () => this.#search('') }[key]);
    }
    if (target.id === 'order') return undefined;
    const ownsKey = target.closest('#content') || (key === 'Enter' && target.id !== 'tree');
    const shortcut = this.#shortcuts.get(key.length === 1 ? key.toLowerCase() : key);
    return shortcut ?? (ownsKey ? undefined : inTree(this.#tree.keys[key]));
  }
}

const page = new Page();

