// The live page: results stream in from the runner, and commands go back to it.

const LEAST_PAUSE_MILLIS = 60;
/** A large run is drawn less often, which leaves the processor to its tests. */
const PAUSE_PER_MILLI_OF_DRAWING = 10;
const DISCONNECTED = 'Not connected. Start charmest ui, and open the address that it prints.';

class Live {
  #drawing = null;
  #pause = LEAST_PAUSE_MILLIS;
  #runShown = button('small', '', () => this.#runWhatIsShown(), 'Run what the search shows (M, or Shift+Enter in the search box)');

  constructor() {
    const stream = new EventSource(`events${location.search}`);
    stream.addEventListener('message', ({ data }) => this.#receive(data.split('\n')));
    stream.addEventListener('open', () => this.#showNotice(''));
    stream.addEventListener('error', () => this.#showNotice(DISCONNECTED));
    for (const each of byId('commands').children) {
      each.addEventListener('click', () => this.#send(each.id));
    }
    byId('order').after(Object.assign(this.#runShown, { id: 'run-shown', hidden: true }));
    byId('keys').prepend(element('span', element('kbd', 'R'), ' run this'));
    page.runnerOf = (node) => this.#runnerOf(node);
    page.onDraw = () => this.#updateButtons();
    page.addShortcuts({
      s: () => byId('stop').click(),
      c: () => byId('clear').click(),
      r: () => this.#runnerOf(page.selected)?.(),
      'Shift+r': () => this.#runnerOf([...page.selected.ancestors, page.selected][1])?.(),
      m: () => this.#runWhatIsShown(),
      'Shift+Enter': () => this.#runWhatIsShown(),
    });
    document.addEventListener('keydown', (event) => this.#pressKey(event));
  }

  /** The function that runs a node's tests, or null if the runner has no id for them. */
  #runnerOf(node) {
    let first = node;
    while (first && !first.ids) [first] = first.children;
    return first?.ids.test && node.type !== 'run' ? () => this.#runNode(node, first.ids.test) : null;
  }

  #runNode(node, firstId) {
    // The cases of a parameterised test run together, and so do the tests within a test.
    const whole = [...node.ancestors, node].slice(node.type === 'case' ? 1 : 2)
      .find((each) => each === node || each.tests.every((test) => test.ids.test === firstId));
    this.#runChosen(`only '${whole.name}'`, node.type === 'case' ? idsOfCase(node) : idsOf(whole.tests));
  }

  #runWhatIsShown() {
    if (!page.view.isNarrowed) return;
    const words = [page.view.filter !== 'all' && page.view.filter, 'tests', page.view.words.length > 0 && `with '${byId('search').value.trim()}'`];
    this.#runChosen(`only ${words.filter(Boolean).join(' ')}`, idsOf(page.view.testsShown(page.results)));
  }

  #runChosen(label, ids) {
    if (ids.length) this.#send('run-chosen', new URLSearchParams([['label', label], ...ids.map((id) => ['id', id])]));
  }

  /** Ctrl+F5 and Ctrl+R still reload, and so does F5 once the runner has gone. */
  #pressKey(event) {
    if (event.key !== 'F5' || event.ctrlKey || event.metaKey || page.notice) return;
    event.preventDefault();
    if (!event.repeat) byId(event.shiftKey ? 'run-failed' : 'run').click();
  }

  async #send(command, body) {
    page.focus();
    const response = await fetch(command + location.search, { method: 'POST', body }).catch(() => null);
    if (!response?.ok) this.#showNotice(DISCONNECTED);
  }

  #receive(lines) {
    for (const line of lines) {
      const event = JSON.parse(line);
      if (event.event === 'reset') page.reset();
      else page.results.add(event);
    }
    this.#drawSoon();
  }

  #showNotice(text) {
    page.notice = text;
    this.#drawSoon();
  }

  /** A timer, as a tab in the background gets no animation frames but still shows its title. */
  #drawSoon() {
    this.#drawing ??= setTimeout(() => {
      this.#drawing = null;
      const start = performance.now();
      page.showWhatMatters();
      this.#pause = Math.max(LEAST_PAUSE_MILLIS, PAUSE_PER_MILLI_OF_DRAWING * (performance.now() - start));
    }, this.#pause);
  }

  #updateButtons() {
    const { results, notice, view } = page;
    const { isRunning, counts, oldCounts, root, run } = results;
    byId('run').disabled = Boolean(notice);
    byId('run-failed').disabled = Boolean(notice) || counts.failed + oldCounts.failed === 0;
    byId('stop').disabled = Boolean(notice) || !isRunning;
    byId('clear').disabled = Boolean(notice) || isRunning || !(root.children.length || run.problem || run.stopped);
    const shown = view.isNarrowed && !notice ? view.testsShown(results).length : 0;
    this.#runShown.hidden = shown === 0;
    this.#runShown.textContent = shown === 1 ? 'Run this test' : `Run these ${formatNumber(shown)} tests`;
  }
}

const idsOf = (tests) => [...new Set(tests.map((test) => test.ids.test).filter(Boolean))];

/** A whole class includes the tests that are added to it later. A nested class, or one case of a script, is less. */
function idsOfCase(node) {
  const classes = new Set(node.tests.map((test) => test.ids.class).filter(Boolean));
  const isWhole = node.parent.children.every((other) => other === node || other.name.startsWith(`${node.name} > `)
    || !other.tests.some((test) => classes.has(test.ids.class)));
  return isWhole ? [...classes] : idsOf(node.tests);
}

new Live();
