import { Parser } from 'saxen';
import { limitText, NESTING_LIMIT } from '../../algebra/limits';
import { Refusal } from '../../algebra/refusal';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  /** The text directly inside it. */
  text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Only the five standard entities and character codes: a document's own entities are never expanded. */
const unescaped = (text: string): string =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );

/** Visits each element as it ends, with those that enclose it. No tree is kept, so a large sheet costs little. */
export function visitXml(xml: string, visit: (element: XmlElement, parents: readonly XmlElement[]) => void): void {
  const parser = new Parser();
  const open: XmlElement[] = [];
  const append = (text: string): void => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  parser.on('openTag', (name, attributes) => {
    const element = { name: name.slice(name.indexOf(':') + 1), attributes: attributes(), text: '' };
    for (const key in element.attributes) element.attributes[key] = unescaped(element.attributes[key]);
    if (open.push(element) > NESTING_LIMIT)
      throw new Refusal(`This XML is nested deeper than the limit of ${limitText(NESTING_LIMIT)}.`);
  });
  parser.on('text', (text) => append(unescaped(text)));
  parser.on('cdata', append);
  parser.on('closeTag', () => {
    const element = open.pop();
    if (element) visit(element, open);
  });
  parser.on('error', (error, context) => {
    throw new Refusal(`The XML is damaged in line ${context().line + 1}: ${error.message}.`);
  });
  parser.parse(xml);
  if (open.length > 0)
    throw new Refusal(`The XML ends inside <${open.at(-1)!.name.slice(0, 40)}>. It may be cut short.`);
}
