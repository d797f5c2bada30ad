// Terminal colours in captured output. Codes only ever choose a style; all else stays text.

/** A change of style, or "erase to the end of the line", which tools such as grep put after each colour. */
const STYLE_CODE = /\x1b\[(?:([\d;]*)m|0?K)/;
const STYLES_ON = { 1: 'bold', 2: 'dim', 3: 'italic', 4: 'underline' };
const STYLES_OFF = { 22: ['bold', 'dim'], 23: ['italic'], 24: ['underline'], 39: ['ink'], 49: ['paper'] };

function coloured(text) {
  let style = {};
  return plainLineEnds(text).split(STYLE_CODE).map((part, index) => {
    if (index % 2 === 0) return part && styled(part, style);
    if (part !== undefined) style = restyled(style, part.split(';').map(Number));
    return null;
  });
}

function styled(text, style) {
  const names = Object.keys(style).filter((name) => style[name]);
  if (!names.length) return visible(text);
  const span = element(`span.ansi.${names.join('.')}`, visible(text));
  if (style.ink) span.style.setProperty('--ink', style.ink);
  if (style.paper) span.style.setProperty('--paper', style.paper);
  return span;
}

function restyled(before, codes) {
  let style = { ...before };
  while (codes.length) {
    const code = codes.shift();
    const layer = { 3: 'ink', 9: 'ink', 4: 'paper', 10: 'paper' }[Math.floor(code / 10)];
    if (code === 0) style = {};
    else if (code in STYLES_ON) style[STYLES_ON[code]] = true;
    else if (code in STYLES_OFF) STYLES_OFF[code].forEach((name) => delete style[name]);
    else if (code === 38 || code === 48) style[layer] = extendedColour(codes);
    else if (layer && code % 10 < 8) style[layer] = `var(--ansi-${code % 10})`;
  }
  return style;
}

/** Takes `5;index` or `2;red;green;blue` from the codes. */
function extendedColour(codes) {
  // Mixed with the colour of text, so that it can be read in both themes.
  const legible = (channels) => `color-mix(in srgb, rgb(${channels.join(' ')}) 65%, var(--text))`;
  if (codes.shift() === 2) return legible(codes.splice(0, 3));
  const index = codes.shift() ?? 0;
  if (index < 16) return `var(--ansi-${index % 8})`;
  if (index >= 232) return legible(Array(3).fill(8 + 10 * (index - 232)));
  return legible([36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6).map((level) => level && 55 + 40 * level));
}

