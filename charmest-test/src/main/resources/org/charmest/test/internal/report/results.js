// The results of a run: events go in, and a tree of test case, test and outcome comes out.

const STATUS_OF_KIND = { SUCCESS: 'passed', FAILURE: 'failed', THROW: 'failed', SKIP: 'skipped' };
const STATUSES_WORST_FIRST = ['failed', 'running', 'passed', 'skipped'];
const OUTSIDE_ANY_TEST = { id: 0, case: '', name: '(outside any test)' };

class ResultNode {
  children = [];
  status = 'running';
  nanos = 0;
  out = '';
  err = '';
  unlisted = 0;
  /** Goes up whenever this node or one below it changes. */
  version = 0;

  /** `key` names the same node in the next run, which keeps its selection and folding. */
  constructor(type, name, parent, key) {
    Object.assign(this, { type, name, parent, key });
    parent?.children.push(this);
  }

  get ancestors() {
    return this.parent ? [...this.parent.ancestors, this.parent] : [];
  }

  touch() {
    for (let node = this; node; node = node.parent) node.version++;
  }

  *walk() {
    yield this;
    for (const child of this.children) yield* child.walk();
  }
}

class Results {
  root = new ResultNode('run', 'All tests', null, '');
  byKey = new Map();
  counts = { passed: 0, failed: 0, skipped: 0 };
  expectations = 0;
  /** How many tests are known to be coming. */
  found = 0;
  startTime = null;
  stopped = false;
  /** Why the tests could not run, such as the compiler's errors. */
  problem = '';
  /** Which tests ran, where that is not all of them. */
  scope = '';
  /** What the run is waiting for before any test starts. */
  waiting = '';
  #openRuns = 0;
  #cases = new Map();
  #tests = new Map();
  #running = new Set();
  #namesakes = new Map();

  get isRunning() {
    return this.#openRuns > 0;
  }

  get total() {
    return this.counts.passed + this.counts.failed + this.counts.skipped;
  }

  add(event) {
    this.#handlers[event.event](event);
    this.root.touch();
  }

  #handlers = {
    runStarted: ({ time }) => {
      this.#openRuns++;
      this.startTime ??= new Date(time);
    },
    runFinished: ({ nanos }) => {
      this.#openRuns = Math.max(0, this.#openRuns - 1);
      if (this.isRunning) return;
      this.root.nanos += nanos;
      for (const test of this.#running) this.#abandon(test);
      this.#running.clear();
    },
    testStarted: ({ test }) => this.#running.add(this.#test(test)),
    testFinished: (event) => {
      const test = this.#test(event.test);
      this.#running.delete(test);
      test.nanos = event.nanos;
      test.out += event.out ?? '';
      test.err += event.err ?? '';
      if (test.parent.type === 'case') test.parent.nanos += test.nanos;
      this.#setStatus(test, event.status.toLowerCase());
    },
    outcome: (outcome) => this.#addOutcome(this.#test(outcome.test), outcome),
    unlisted: ({ test, count }) => {
      this.#test(test).unlisted += count;
      this.expectations += count;
    },
    output: ({ text }) => {
      const owner = [...this.#running].at(-1) ?? this.root;
      owner.out += text;
      owner.touch();
    },
    found: ({ count }) => (this.found += count),
    scope: ({ text }) => (this.scope = text),
    waiting: ({ text }) => (this.waiting = text),
    stopped: () => (this.stopped = true),
    problem: ({ text }) => (this.problem = text),
  };

  #test(reference = OUTSIDE_ANY_TEST) {
    if (!this.#tests.has(reference.id)) {
      const parent = reference.parent ? this.#test(reference.parent) : this.#case(reference.case);
      const test = this.#node('test', reference.name, parent);
      this.#tests.set(reference.id, test);
      if (parent.type === 'case') this.#countInCase(parent, 'running', 1);
    }
    return this.#tests.get(reference.id);
  }

  #case(name) {
    if (!this.#cases.has(name)) {
      const node = this.#node('case', name || '(no test case)', this.root);
      node.counts = { failed: 0, running: 0, passed: 0, skipped: 0 };
      this.#cases.set(name, node);
    }
    return this.#cases.get(name);
  }

  #node(type, name, parent) {
    const path = `${parent.key}\n${name}`;
    const namesakes = this.#namesakes.get(path) ?? 0;
    this.#namesakes.set(path, namesakes + 1);
    const node = new ResultNode(type, name, parent, `${path}\n${namesakes}`);
    this.byKey.set(node.key, node);
    node.touch();
    return node;
  }

  #addOutcome(test, outcome) {
    const node = this.#node('outcome', outcomeName(outcome), test);
    Object.assign(node, { outcome, status: STATUS_OF_KIND[outcome.kind], nanos: outcome.nanos });
    if (outcome.number > 0) this.expectations++;
    // A running test gets its status at its end. One that has ended can still fail, late.
    for (let at = test; at.type === 'test' && !this.#running.has(at); at = at.parent) {
      if (node.status === 'failed' || at.status === 'running' || at.status === 'skipped') {
        this.#setStatus(at, node.status);
      }
    }
  }

  #abandon(test) {
    const kind = this.stopped ? 'SKIP' : 'FAILURE';
    this.#addOutcome(test, { kind, nanos: 0, message: 'the run ended before this test did' });
    this.#setStatus(test, STATUS_OF_KIND[kind]);
  }

  #setStatus(test, status) {
    if (test.parent.type === 'case') {
      this.#countInCase(test.parent, test.status, -1);
      this.#countInCase(test.parent, status, 1);
    }
    test.status = status;
    test.touch();
  }

  #countInCase(node, status, change) {
    node.counts[status] += change;
    node.status = STATUSES_WORST_FIRST.find((worst) => node.counts[worst] > 0);
    if (status !== 'running') this.counts[status] += change;
  }
}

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

