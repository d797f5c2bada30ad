// Which nodes the tree lists, and in what order, given the search, the filter and the folding.

const TESTS_THAT_FIT = 25;

const ORDERS = {
  run: () => 0,
  failed: (a, b) => (b.status === 'failed') - (a.status === 'failed'),
  slowest: (a, b) => b.nanos - a.nanos,
};

class View {
  filter = 'all';
  order = 'failed';
  words = [];
  /** What the user opened or closed, by key. */
  folding = new Map();

  search(text) {
    this.words = text.toLowerCase().split(/\s+/).filter(Boolean);
    this.folding.clear();
  }

  /** A row for each node that is in sight, or for all that pass the search and the filter. */
  rows(results, { unfolded = false } = {}) {
    const rows = [];
    const few = Math.max(results.total, results.run.found) <= TESTS_THAT_FIT;
    const list = (parent, depth) => {
      for (const node of this.#childrenOf(parent)) {
        const open = unfolded || (this.folding.get(node.key) ?? this.#startsOpen(node, few));
        const canOpen = hasRowsBelow(node);
        rows.push({ node, depth, open, canOpen });
        if (open && canOpen) list(node, depth + 1);
      }
    };
    list(results.root, 0);
    return rows;
  }

  /** The tests that pass the search and the filter. */
  testsShown(results) {
    return results.root.tests.filter((test) => this.#shows(test));
  }

  get isNarrowed() {
    return this.words.length > 0 || this.filter !== 'all';
  }

  #childrenOf(parent) {
    const children = parent.children.filter((node) => this.#shows(node));
    // The steps of a test read best in the order that they happened.
    return parent.type === 'test' ? children : children.sort(ORDERS[this.order]);
  }

  #shows(node) {
    if (node.type === 'case' || node.type === 'group') return node.children.some((test) => this.#shows(test));
    if (!this.#passesFilter(node)) return false;
    return this.#matches(node) || node.children.some((child) => this.#shows(child));
  }

  #passesFilter(node) {
    const applies = this.filter === 'failed' || (this.filter !== 'all' && node.isCounted);
    return !applies || node.status === this.filter;
  }

  #matches(node) {
    return this.words.every((word) => searchText(node).includes(word));
  }

  #startsOpen(node, few) {
    if (onlyFailureOf(node)) return !this.#matches(node) && !this.#shows(onlyFailureOf(node));
    if (node.status === 'failed' || node.changes?.fixed || !this.#matches(node)) return true;
    const opensAll = this.filter === 'skipped' || this.order === 'slowest';
    return node.type !== 'test' && (opensAll || (few && node.type === 'case'));
  }
}

/** A test with one outcome shows it itself. */
const hasRowsBelow = (node) => node.children.length > (node.children[0]?.type === 'outcome' ? 1 : 0);

/** The outcome that is all that failed in a test, if there is one. */
function onlyFailureOf(node) {
  const failed = node.type === 'test' ? node.children.filter((child) => child.status === 'failed') : [];
  return failed.length === 1 && failed[0].outcome ? failed[0] : null;
}

/** A node is found by its own words and by those of the nodes above it. */
function searchText(node) {
  if (node.type === 'run') return '';
  if (node.searchText === undefined) {
    const { expression, expected, actual, message, thrown, source } = node.outcome ?? {};
    const own = [node.name, expression, expected, actual, message, thrown?.type, thrown?.message, source?.file];
    node.searchText = `${searchText(node.parent)}\n${own.join('\n').toLowerCase()}`;
  }
  return node.searchText;
}

