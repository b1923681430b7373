const MAX_LAYERS = 8;

/** Markdown and TeX that may enclose a whole action. A marker comes before any that it starts with. */
const ENCLOSURES = [
  ['```', '```'],
  ['`', '`'],
  ['**', '**'],
  ['*', '*'],
  ['__', '__'],
  ['$', '$'],
  ['\\(', '\\)'],
  ['\\[', '\\]'],
  ['"', '"'],
  ["'", "'"],
  ['“', '”'],
] as const;

const BRACKETS = ['[]', '()', '{}', '<>'];
const FENCE_WITH_LANGUAGE = /^```[a-z]+\r?\n(?=\s*[^\s`])/i;
const TEX_COMMAND = /^\\(?:boxed|text|textbf|texttt|mathrm|mathbf)\s*\{/;

/**
 * The text, then the text with one more layer of markup taken off, and so on. Only what encloses the whole
 * comes off, so the quotes, stars and brackets within a player's words stay.
 */
export function peelings(text: string, keepsBrackets = false): string[] {
  const layers: string[] = [];
  let mayLoseBrackets = !keepsBrackets;
  for (let layer: string | undefined = text; layer !== undefined && layers.length <= MAX_LAYERS;) {
    const whole: string = layer.trim();
    layers.push(whole);
    layer = withoutMarkup(whole);
    if (layer === undefined && mayLoseBrackets) {
      layer = withoutBrackets(whole);
      mayLoseBrackets = false;
    }
  }
  return layers;
}

/** The index of the bracket that closes the one at `start`, if any does. */
export function closingIndex(text: string, start: number, [open, close]: string): number | undefined {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === open) depth++;
    else if (text[index] === close && --depth === 0) return index;
  }
  return undefined;
}

function withoutMarkup(text: string): string | undefined {
  const command = TEX_COMMAND.exec(text)?.[0];
  if (command) {
    const isWhole = closingIndex(text, command.length - 1, '{}') === text.length - 1;
    return withoutTex(isWhole ? text.slice(command.length, -1) : text);
  }
  for (const [open, close] of ENCLOSURES) {
    if (text.length <= open.length + close.length || !text.startsWith(open) || !text.endsWith(close))
      continue;
    return text.slice((FENCE_WITH_LANGUAGE.exec(text)?.[0] ?? open).length, -close.length);
  }
  return undefined;
}

/** TeX spells `vote 2` as `\text{vote } 2` or `vote\ 2`. */
function withoutTex(text: string): string {
  return text.replace(/\\text\{([^{}]*)\}/g, '$1').replace(/\\[ ,;]/g, ' ');
}

function withoutBrackets(text: string): string | undefined {
  const pair = BRACKETS.find(([open]) => text[0] === open);
  return pair && closingIndex(text, 0, pair) === text.length - 1 ? text.slice(1, -1) : undefined;
}
