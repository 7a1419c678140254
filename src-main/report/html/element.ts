import { escapeMarkup } from '../markup';
import { harmless } from '../tables/cells';

type Attributes = Record<string, string | undefined>;

/** An element around markup. Empty attributes are left out. */
export function element(tag: string, children: string[], attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([name, value]) => (value ? ` ${name}="${escapeMarkup(value)}"` : ''));
  return `<${tag}${written.join('')}>${children.join('')}</${tag}>`;
}

/** An element around text, which stays text whatever it holds. */
export function textElement(tag: string, text: string, attributes?: Attributes): string {
  return element(tag, [escapeMarkup(harmless(text, '\n\r\t'))], attributes);
}
