/** What `html` made, and so what it does not escape again. */
export interface Markup {
  readonly markup: string;
}

type Content = string | number | Markup | readonly Content[];

/** A template in which every value is text, unless it is markup already. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return { markup: String.raw({ raw: parts }, ...values.map(render)) };
}

function render(content: Content): string {
  if (typeof content !== 'object')
    return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return 'markup' in content ? content.markup : content.map(render).join('');
}
