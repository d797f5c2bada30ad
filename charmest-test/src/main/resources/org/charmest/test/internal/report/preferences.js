// The theme, the kind of diff, the place of the detail pane and its size, all remembered.

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;
const SPLIT = { initial: 38, least: 15, most: 85 };

/** Local storage is kept by port, and the live page's port changes. Cookies ignore the port. */
const cookieStore = {
  getItem: (name) => new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1],
  setItem: (name, value) => (document.cookie = `${name}=${value}; max-age=${YEAR_IN_SECONDS}; samesite=strict`),
};

class Preferences {
  #chosen = new Map();
  #prefersDark = matchMedia('(prefers-color-scheme: dark)');
  #narrow = matchMedia('(max-width: 760px)');

  constructor() {
    byId('theme').addEventListener('click', () => this.toggleTheme());
    byId('layout').addEventListener('click', () => this.toggleLayout());
    this.#prefersDark.addEventListener('change', () => this.#apply());
    this.#narrow.addEventListener('change', () => this.#apply());
    const divider = byId('divider');
    divider.addEventListener('pointerdown', (event) => {
      event.preventDefault();
      divider.setPointerCapture(event.pointerId);
    });
    divider.addEventListener('pointermove', (event) => {
      if (divider.hasPointerCapture(event.pointerId)) this.#drag(event);
    });
    this.#apply();
  }

  toggleTheme() {
    this.#set('theme', this.#isDark ? 'light' : 'dark');
  }

  toggleLayout() {
    this.#set('layout', this.#isBelow ? 'side' : 'below');
  }

  toggleSideBySide() {
    this.#set('diff', this.sideBySide ? 'unified' : 'split');
    document.querySelectorAll('.comparison').forEach((frame) => frame.redraw());
  }

  get sideBySide() {
    return this.#get('diff') === 'split';
  }

  get #isDark() {
    const theme = this.#get('theme');
    return theme ? theme === 'dark' : this.#prefersDark.matches;
  }

  get #isBelow() {
    return this.#narrow.matches || this.#get('layout') === 'below';
  }

  #drag({ clientX, clientY }) {
    const box = byId('panes').getBoundingClientRect();
    const share = this.#isBelow ? (clientY - box.top) / box.height : (clientX - box.left) / box.width;
    this.#set('split', Math.min(SPLIT.most, Math.max(SPLIT.least, 100 * share)).toFixed(1));
  }

  #apply() {
    document.documentElement.dataset.theme = this.#isDark ? 'dark' : 'light';
    byId('theme').textContent = this.#isDark ? 'Light' : 'Dark';
    byId('layout').textContent = this.#isBelow ? 'Details at side' : 'Details below';
    byId('panes').classList.toggle('below', this.#isBelow);
    byId('panes').style.setProperty('--split', `${Number(this.#get('split')) || SPLIT.initial}%`);
  }

  #get(name) {
    return this.#chosen.get(name) ?? withStore((store) => store.getItem(`charmest-${name}`));
  }

  #set(name, value) {
    this.#chosen.set(name, value);
    withStore((store) => store.setItem(`charmest-${name}`, value));
    this.#apply();
  }
}

function withStore(action) {
  try {
    return action(['127.0.0.1', 'localhost'].includes(location.hostname) ? cookieStore : localStorage);
  } catch {
    // CI servers show reports in a sandbox without storage. A choice then lasts until a reload.
    return undefined;
  }
}

const preferences = new Preferences();

