// The results: events go in, and a tree of test case, group, test and outcome comes out.
// A run replaces the results of the tests that it has. The others stay, marked as old.

const STATUS_OF_KIND = { SUCCESS: 'passed', FAILURE: 'failed', THROW: 'failed', SKIP: 'skipped' };
const STATUSES_WORST_FIRST = ['failed', 'running', 'passed', 'skipped'];
const OUTSIDE_ANY_TEST = { id: 0, case: '', name: '(outside any test)' };

const noCounts = () => ({ passed: 0, failed: 0, skipped: 0, running: 0 });

class ResultNode {
  children = [];
  /** Goes up whenever this node or one below it changes. */
  version = 0;

  /** `key` names the same node in the next run and in the page's address. */
  constructor(type, name, parent, key) {
    Object.assign(this, { type, name, parent, key });
    this.restart();
    parent?.children.push(this);
  }

  restart() {
    Object.assign(this, { children: [], status: 'running', nanos: 0, out: '', err: '', unlisted: 0, retries: 0, old: false });
    /** 'newly failing', 'fixed' or nothing. */
    this.change = '';
    this.touch();
  }

  get ancestors() {
    return this.parent ? [...this.parent.ancestors, this.parent] : [];
  }

  /** Whether this is a test that counts as one, and not a test within a test. */
  get isCounted() {
    return this.type === 'test' && this.parent.type !== 'test';
  }

  /** The tests that count, at or below this node. */
  get tests() {
    return this.type === 'test' ? [this] : this.children.flatMap((child) => child.tests);
  }

  touch() {
    for (let node = this; node; node = node.parent) node.version++;
  }

  *walk() {
    yield this;
    for (const child of this.children) yield* child.walk();
  }

  /** Sums up the tests below the root, a case or a group. */
  tally() {
    if (this.type === 'test' || this.talliedVersion === this.version) return this;
    Object.assign(this, { talliedVersion: this.version, counts: noCounts(), oldCounts: noCounts(), nanos: 0 });
    this.changes = { 'newly failing': 0, fixed: 0 };
    for (const child of this.children) {
      this.nanos += child.tally().nanos;
      if (child.type === 'test') {
        (child.old ? this.oldCounts : this.counts)[child.status]++;
        if (child.change) this.changes[child.change]++;
      } else {
        for (const sums of ['counts', 'oldCounts', 'changes']) {
          for (const name in child[sums]) this[sums][name] += child[sums][name];
        }
      }
    }
    this.status = STATUSES_WORST_FIRST.find((worst) => this.counts[worst] + this.oldCounts[worst] > 0) ?? 'running';
    this.old = this.children.every((child) => child.old);
    return this;
  }
}

/** What is known of one run, apart from its tests. */
class RunState {
  expectations = 0;
  nanos = 0;
  /** How many tests are known to be coming. */
  found = 0;
  startTime = null;
  stopped = false;
  /** Why the tests could not run, such as the compiler's errors. */
  problem = '';
  warnings = [];
  /** Which tests ran, where that is not all of them. */
  scope = '';
  /** What the run is waiting for before any test starts. */
  waiting = '';
  /** Source files by package and name, such as `shop/Cart.java`. */
  files = new Map();
}

class Results {
  root = new ResultNode('run', 'All tests', null, '');
  byKey = new Map();
  run = new RunState();
  project = '';
  #openRuns = 0;
  #tests = new Map();
  #running = new Set();
  #namesakes = new Map();
  /** What the runner calls the test that starts next, and its class. */
  #nextIds = {};
  #idsRun = new Set();
  /** How each test went in the report that this one replaces. */
  #lastVerdicts = new Map();
  #knowsEveryTest = false;

  get isRunning() {
    return this.#openRuns > 0;
  }

  get counts() {
    const { passed, failed, skipped } = this.root.tally().counts;
    return { passed, failed, skipped };
  }

  get oldCounts() {
    return this.root.tally().oldCounts;
  }

  get total() {
    return sumOf(this.counts);
  }

  add(event) {
    this.#handlers[event.event](event);
    this.root.touch();
  }

  #handlers = {
    nextRun: () => {
      for (const node of this.root.walk()) {
        if (node.isCounted) this.#remember(node);
        Object.assign(node, { old: true, change: '', version: node.version + 1 });
      }
      Object.assign(this.root, { out: '', err: '' });
      [this.#tests, this.#namesakes, this.#idsRun].forEach((each) => each.clear());
      this.run = new RunState();
    },
    runStarted: ({ time }) => {
      this.#openRuns++;
      this.run.startTime ??= new Date(time);
    },
    runFinished: ({ nanos }) => {
      this.#openRuns = Math.max(0, this.#openRuns - 1);
      if (this.isRunning) return;
      this.run.nanos += nanos;
      for (const test of this.#running) this.#abandon(test);
      this.#running.clear();
      // The old cases of a parameterised test that has run again no longer exist.
      if (!this.run.stopped) this.#forget(this.root, (test) => this.#idsRun.has(test.ids.test));
    },
    // Every test has run, so an old one has been deleted or renamed.
    complete: () => {
      this.#forget(this.root, () => true);
      this.#knowsEveryTest = true;
    },
    earlier: ({ tests }) => {
      tests.forEach(([testCase, name, status]) => this.#lastVerdicts.set(`${testCase}\n${name}`, status.toLowerCase()));
      this.#knowsEveryTest = true;
    },
    identified: (ids) => {
      this.#nextIds = ids;
      this.#idsRun.add(ids.test);
    },
    testStarted: (event) => {
      const test = this.#test(event.test);
      if (test.status !== 'running') this.#retry(test);
      this.#running.add(test);
    },
    testFinished: (event) => {
      const test = this.#test(event.test);
      this.#running.delete(test);
      test.nanos = event.nanos;
      test.out += event.out ?? '';
      test.err += event.err ?? '';
      this.#setStatus(test, event.status.toLowerCase());
    },
    outcome: (outcome) => this.#addOutcome(this.#test(outcome.test), outcome),
    unlisted: ({ test, count }) => {
      this.#test(test).unlisted += count;
      this.run.expectations += count;
    },
    output: ({ text }) => {
      const owner = [...this.#running].at(-1) ?? this.root;
      owner.out += text;
      owner.touch();
    },
    source: ({ key, from, lines, ...about }) => {
      if (!this.run.files.has(key)) this.run.files.set(key, { ...about, lines: [] });
      const file = this.run.files.get(key);
      lines.forEach((text, offset) => (file.lines[from - 1 + offset] = text));
    },
    project: ({ text }) => (this.project = text),
    found: ({ count }) => (this.run.found += count),
    scope: ({ text }) => (this.run.scope = text),
    waiting: ({ text }) => (this.run.waiting = text),
    warning: ({ text }) => this.run.warnings.push(text),
    stopped: () => (this.run.stopped = true),
    problem: ({ text }) => (this.run.problem = text),
  };

  #test(reference = OUTSIDE_ANY_TEST) {
    if (!this.#tests.has(reference.id)) {
      const { groups = [], name } = reference;
      const outer = reference.parent && this.#test(reference.parent);
      const parent = outer ?? groups.reduce((above, group) => this.#holder('group', group, above),
        this.#holder('case', reference.case || '(no test case)', this.root));
      const ids = outer?.ids ?? this.#nextIds;
      const test = this.#node('test', name.slice(groups.map((group) => `${group} > `).join('').length), parent, ids);
      Object.assign(test, { fullName: `${reference.case}\n${name}`, run: this.run });
      if (!outer) this.#nextIds = {};
      this.#tests.set(reference.id, test);
    }
    return this.#tests.get(reference.id);
  }

  /** The case or group of this name, which is made when its first test comes. */
  #holder(type, name, parent) {
    const key = `${parent.key}/${keyPart(name)}${type === 'group' ? '*' : ''}`;
    if (!this.byKey.has(key)) this.byKey.set(key, new ResultNode(type, name, parent, key));
    return this.byKey.get(key);
  }

  /** A new node, or the old one of the same test emptied. Nodes of one name are numbered. */
  #node(type, name, parent, ids) {
    const path = `${parent.key}/${type === 'test' ? keyPart(name) : `@${parent.children.length + 1}`}`;
    const counter = `${path}\n${ids.test}`;
    for (let number = this.#namesakes.get(counter) ?? 1; ; number++) {
      const key = number > 1 ? `${path}@${number}` : path;
      const known = this.byKey.get(key);
      if (known && !(known.old && known.ids.test === ids.test)) continue;
      this.#namesakes.set(counter, number + 1);
      for (const below of known?.walk() ?? []) this.byKey.delete(below.key);
      known?.restart();
      const node = Object.assign(known ?? new ResultNode(type, name, parent, key), { ids, searchText: undefined });
      this.byKey.set(key, node);
      return node;
    }
  }

  #addOutcome(test, outcome) {
    const node = this.#node('outcome', outcomeName(outcome), test, test.ids);
    outcome.files = this.run.files;
    Object.assign(node, { outcome, status: STATUS_OF_KIND[outcome.kind], nanos: outcome.nanos });
    if (outcome.number > 0) this.run.expectations++;
    // A running test gets its status at its end. One that has ended can still fail, late.
    for (let at = test; at.type === 'test' && !this.#running.has(at); at = at.parent) {
      if (node.status === 'failed' || at.status === 'running' || at.status === 'skipped') {
        this.#setStatus(at, node.status);
      }
    }
  }

  /** A build tool may run a failed test again. The last attempt decides, and the earlier ones stay in sight. */
  #retry(test) {
    test.retries++;
    for (const child of test.children) child.attempt ??= test.retries;
    this.#setStatus(test, 'running');
  }

  #abandon(test) {
    const kind = this.run.stopped ? 'SKIP' : 'FAILURE';
    this.#addOutcome(test, { kind, nanos: 0, message: 'the run ended before this test did' });
    this.#setStatus(test, STATUS_OF_KIND[kind]);
  }

  #setStatus(test, status) {
    test.status = status;
    if (test.isCounted) {
      const before = test.lastVerdict ?? this.#lastVerdicts.get(test.fullName);
      const isNewFailure = status === 'failed' && (before ? before !== 'failed' : this.#knowsEveryTest);
      test.change = isNewFailure ? 'newly failing' : status === 'passed' && before === 'failed' ? 'fixed' : '';
    }
    test.touch();
  }

  /** A skip says nothing, so a test that was stopped can still be "fixed" by the next run. */
  #remember(test) {
    if (test.status !== 'skipped') test.lastVerdict = test.status;
  }

  /** Removes the old tests that are gone, and the cases and groups that this leaves empty. */
  #forget(parent, isGone) {
    parent.children = parent.children.filter((node) => {
      if (node.type !== 'test') this.#forget(node, isGone);
      const stays = node.type === 'test' ? !(node.old && isGone(node)) : node.children.length > 0;
      if (!stays) for (const below of node.walk()) this.byKey.delete(below.key);
      return stays;
    });
    parent.version++;
  }
}

const sumOf = (counts) => counts.passed + counts.failed + counts.skipped;

/** A name as it stands in the page's address, where it has none of `/`, `@` and `*`. */
const keyPart = (name) =>
  encodeURIComponent(name.replace(/\p{Cs}/gu, '?')).replaceAll('%20', '+').replaceAll('*', '%2A').replaceAll("'", '%27');

function outcomeName(outcome) {
  const { label, expression, number, kind } = outcome;
  if (number > 0 || expression) return label || expression || `expectation ${number}`;
  // Outside an expectation, the label is the step that threw or the reason of an assertion.
  if (!label || label === 'body') return gist(outcome);
  return kind === 'THROW' && outcome.thrown ? `${label} ${gist(outcome)}` : label;
}

function gist({ kind, message = '', expected, thrown }) {
  if (kind === 'THROW' && thrown) return `threw ${thrown.type.split('.').at(-1)}`;
  if (expected && kind !== 'SKIP') return `expected ${firstLine(expected)}`;
  return firstLine(message) || STATUS_OF_KIND[kind];
}

const firstLine = (text) => text.trim().split(/\r?\n/, 1)[0].slice(0, 200);

