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
    const few = Math.max(results.total, results.found) <= TESTS_THAT_FIT;
    const list = (parent, depth) => {
      for (const node of this.#childrenOf(parent)) {
        const open = unfolded || (this.folding.get(node.key) ?? this.#startsOpen(node, few));
        rows.push({ node, depth, open });
        if (open) list(node, depth + 1);
      }
    };
    list(results.root, 0);
    return rows;
  }

  #childrenOf(parent) {
    const children = parent.children.filter((node) => this.#shows(node));
    // The steps of a test read best in the order that they happened.
    return parent.type === 'test' ? children : children.sort(ORDERS[this.order]);
  }

  #shows(node) {
    if (node.type === 'case') return node.children.some((test) => this.#shows(test));
    if (!this.#passesFilter(node)) return false;
    return this.#matches(node) || node.children.some((child) => this.#shows(child));
  }

  #passesFilter(node) {
    const applies = this.filter === 'failed' || (this.filter !== 'all' && node.parent.type === 'case');
    return !applies || node.status === this.filter;
  }

  #matches(node) {
    return this.words.every((word) => searchText(node).includes(word));
  }

  #startsOpen(node, few) {
    if (node.status === 'failed' || !this.#matches(node)) return true;
    return node.type === 'case' && (few || this.filter === 'skipped' || this.order === 'slowest');
  }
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

