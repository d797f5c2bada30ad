// The tree. Only the rows in sight are in the document, so the size of a run does not matter.

const ROW_HEIGHT = 26;
const SPARE_ROWS = 8;

class Tree {
  #box = byId('tree');
  #list = byId('rows');
  #rows = [];
  #selected = -1;
  #emptyText = '';

  /** `actions` has `select(node)`, `fold(node, open)` and `runnerOf(node)`, which may give a way to run it. */
  constructor(actions) {
    this.actions = actions;
    this.#box.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    this.#box.addEventListener('scroll', () => this.#draw());
    // Not on click: while results stream in, the row is replaced before the button comes up.
    this.#box.addEventListener('mousedown', (event) => this.#press(event));
    new ResizeObserver(() => this.#draw()).observe(this.#box);
  }

  show(rows, selectedNode, emptyText) {
    this.#rows = rows;
    this.#selected = rows.findIndex((row) => row.node === selectedNode);
    this.#emptyText = emptyText;
    this.#list.style.height = rows.length ? `${rows.length * ROW_HEIGHT}px` : '';
    this.#draw();
  }

  focus() {
    this.#box.focus();
  }

  scrollToSelection() {
    const top = Math.max(0, this.#selected) * ROW_HEIGHT;
    const lowest = top + 2 * ROW_HEIGHT - this.#box.clientHeight;
    this.#box.scrollTop = Math.min(Math.max(this.#box.scrollTop, lowest), top - ROW_HEIGHT);
    this.#draw();
  }

  /** What each key does in the tree. */
  keys = {
    ArrowDown: () => this.#moveTo(this.#selected + 1),
    ArrowUp: () => this.#moveTo(this.#selected - 1),
    PageDown: () => this.#moveTo(this.#selected + this.#rowsInSight()),
    PageUp: () => this.#moveTo(this.#selected - this.#rowsInSight()),
    Home: () => this.#moveTo(0),
    End: () => this.#moveTo(Infinity),
    ArrowRight: () => this.#withSelection(({ node, open, canOpen }) => {
      if (!canOpen) return;
      if (open) this.#moveTo(this.#selected + 1);
      else this.actions.fold(node, true);
    }),
    ArrowLeft: () => this.#withSelection(({ node, open, canOpen, depth }) => {
      if (open && canOpen) this.actions.fold(node, false);
      else if (depth > 0) this.actions.select(node.parent);
    }),
    Enter: () => this.#withSelection(({ node, open }) => this.actions.fold(node, !open)),
  };

  #withSelection(action) {
    if (this.#selected >= 0) action(this.#rows[this.#selected]);
  }

  #moveTo(index) {
    const row = this.#rows[Math.max(0, Math.min(index, this.#rows.length - 1))];
    if (row) this.actions.select(row.node);
  }

  #rowsInSight() {
    return Math.floor(this.#box.clientHeight / ROW_HEIGHT);
  }

  #press(event) {
    const row = this.#rows[event.target.closest('.row')?.dataset.index];
    if (!row) return;
    event.preventDefault();
    this.focus();
    const runs = event.target.matches('.play');
    if (!runs && (event.target.matches('.twist') || event.detail === 2)) this.actions.fold(row.node, !row.open);
    else this.actions.select(row.node, { scroll: false });
    if (runs) this.actions.runnerOf(row.node)();
  }

  #draw() {
    const first = Math.max(0, Math.floor(this.#box.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const inSight = this.#rows.slice(first, first + this.#rowsInSight() + 2 * SPARE_ROWS);
    this.#list.style.paddingTop = `${first * ROW_HEIGHT}px`;
    fill(this.#list,
      inSight.map((row, offset) => this.#rowElement(row, first + offset)),
      !this.#rows.length && element('p.empty', this.#emptyText));
    this.#box.setAttribute('aria-activedescendant', `row-${this.#selected}`);
  }

  #rowElement({ node, depth, open, canOpen }, index) {
    const row = element(`div.row.${node.type}.${node.old ? 'old' : ''}`,
      element('span.twist'),
      statusMark(node.status),
      element('span.name', nameOf(node)),
      // What is old as a whole says so once.
      (!node.old || !node.parent.old || depth === 0) && badgeOf(node),
      element('span.note', noteOf(node)),
      element('span.time', timeOf(node)),
      node.type !== 'outcome' && this.actions.runnerOf(node) && Object.assign(element('span.play'), { title: 'Run (R)' }));
    Object.assign(row, { id: `row-${index}`, role: 'treeitem', title: node.name, ariaLevel: depth + 1 });
    row.ariaSelected = index === this.#selected;
    if (canOpen) row.ariaExpanded = open;
    row.dataset.index = index;
    row.style.setProperty('--depth', depth);
    return row;
  }
}

function noteOf(node) {
  if (!node.counts) return '';
  const failed = node.counts.failed + node.oldCounts.failed;
  const total = sumOf(node.counts) + node.counts.running + sumOf(node.oldCounts);
  if (failed) return `${formatNumber(failed)} of ${formatNumber(total)} failed`;
  return formatCount(total, node.type === 'group' ? 'case' : 'test');
}

function badgeOf(node) {
  const isFlaky = node.retries > 0 && node.status === 'passed';
  const text = node.old ? 'old' : isFlaky ? 'flaky' : node.change || (node.attempt && `attempt ${node.attempt}`);
  return text && element(`span.badge.${text.split(' ').at(-1)}`, text);
}

/** Most expectations take no time worth reading. */
function timeOf(node) {
  const worthReading = node.type === 'outcome' ? node.nanos >= 1e6 : node.nanos > 0;
  return worthReading ? formatDuration(node.nanos) : '';
}

