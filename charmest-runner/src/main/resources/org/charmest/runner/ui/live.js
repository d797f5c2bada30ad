// The live page: results stream in from the runner, and commands go back to it.

const LEAST_PAUSE_MILLIS = 60;
/** A large run is drawn less often, which leaves the processor to its tests. */
const PAUSE_PER_MILLI_OF_DRAWING = 10;
/** How long the last run stays in sight, dimmed, so that a quick run does not blank the page. */
const LINGER_MILLIS = 1500;
const DISCONNECTED = 'Not connected. Start charmest ui, and open the address that it prints.';

class Live {
  #drawing = null;
  #pause = LEAST_PAUSE_MILLIS;
  #lingerUntil = 0;

  constructor() {
    const stream = new EventSource(`events${location.search}`);
    stream.addEventListener('message', ({ data }) => this.#receive(data.split('\n')));
    stream.addEventListener('open', () => this.#showNotice(''));
    stream.addEventListener('error', () => this.#showNotice(DISCONNECTED));
    for (const button of byId('commands').children) {
      button.addEventListener('click', () => this.#send(button.id));
    }
    page.addShortcuts({ s: () => byId('stop').click(), c: () => byId('clear').click() });
    document.addEventListener('keydown', (event) => this.#pressKey(event));
  }

  /** Ctrl+F5 and Ctrl+R still reload, and so does F5 once the runner has gone. */
  #pressKey(event) {
    if (event.key !== 'F5' || event.ctrlKey || event.metaKey || page.notice) return;
    event.preventDefault();
    if (!event.repeat) byId(event.shiftKey ? 'run-failed' : 'run').click();
  }

  async #send(command) {
    page.focus();
    const response = await fetch(command + location.search, { method: 'POST' }).catch(() => null);
    if (!response?.ok) this.#showNotice(DISCONNECTED);
  }

  #receive(lines) {
    for (const line of lines) {
      const event = JSON.parse(line);
      if (event.event === 'reset') {
        this.#lingerUntil = page.results.total > 0 || page.results.problem ? performance.now() + LINGER_MILLIS : 0;
        page.reset();
      } else {
        page.results.add(event);
      }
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
      this.#draw();
      this.#pause = Math.max(LEAST_PAUSE_MILLIS, PAUSE_PER_MILLI_OF_DRAWING * (performance.now() - start));
    }, this.#pause);
  }

  #draw() {
    const { results, notice } = page;
    const { isRunning, counts, total, problem } = results;
    byId('run').disabled = Boolean(notice);
    byId('run-failed').disabled = Boolean(notice) || !counts.failed;
    byId('stop').disabled = Boolean(notice) || !isRunning;
    byId('clear').disabled = Boolean(notice) || isRunning || !(total || problem || results.stopped);
    if (isRunning && (!counts.failed || page.awaitsSelection) && performance.now() < this.#lingerUntil) {
      page.drawSummaryOnly();
      this.#drawSoon();
    } else {
      page.showWhatMatters();
    }
  }
}

new Live();
