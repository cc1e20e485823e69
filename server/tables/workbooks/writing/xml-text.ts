import { decodeXml } from '../xlsx/xml.ts';
import { escapeXml } from './sheet-xml.ts';

// Parts are edited as text, so that all which is not understood stays as it was written.
// No element that is edited here holds another of its own name.

const ATTRIBUTES = `(?:[^>"']|"[^"]*"|'[^']*')*?`;
const START_TAG = new RegExp(`^<${ATTRIBUTES}>`);

function compiledOnce(source: (name: string) => string, flags?: string): (name: string) => RegExp {
  const patterns = new Map<string, RegExp>();
  return (name) => {
    if (!patterns.has(name)) patterns.set(name, new RegExp(source(name), flags));
    return patterns.get(name) as RegExp;
  };
}

const elementPattern = compiledOnce(
  (names) => String.raw`<((?:\w+:)?(?:${names}))(?=[\s/>])${ATTRIBUTES}(?:/>|>[\s\S]*?</\1\s*>)`,
  'g',
);
const attributePattern = compiledOnce((name) => String.raw`^(<${ATTRIBUTES})\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)')`);

/** `names` may be several, joined by `|`. They match under any prefix. */
export const elements = (xml: string, names: string): string[] => xml.match(elementPattern(names)) ?? [];

export const editElements = (xml: string, names: string, edit: (element: string) => string): string =>
  xml.replace(elementPattern(names), (element) => edit(element));

export const prefixOf = (element: string): string => /^<(\w+:)/.exec(element)?.[1] ?? '';

export function attribute(element: string, name: string): string | undefined {
  const match = attributePattern(name).exec(element);
  return match ? decodeXml(match[2] ?? match[3]) : undefined;
}

/** Sets an attribute, or without a value removes it. */
export function withAttribute(element: string, name: string, value?: string | number): string {
  const match = attributePattern(name).exec(element);
  if (match && decodeXml(match[2] ?? match[3]) === String(value)) return element;
  const written = value === undefined ? '' : ` ${name}="${escapeXml(String(value)).replaceAll('\n', '_x000a_')}"`;
  if (match) return match[1] + written + element.slice(match[0].length);
  const end = startTag(element).search(/\s*\/?>$/);
  return element.slice(0, end) + written + element.slice(end);
}

export function editAttribute(element: string, name: string, edit: (value: string) => string | number): string {
  const value = attribute(element, name);
  return value === undefined ? element : withAttribute(element, name, edit(value));
}

export const startTag = (element: string): string => START_TAG.exec(element)?.[0] ?? element;

export const inside = (element: string): string =>
  element.endsWith('/>') ? '' : element.slice(startTag(element).length, element.lastIndexOf('<'));

export function withInside(element: string, xml: string): string {
  const start = startTag(element);
  return `${start.replace(/\s*\/>$/, '>')}${xml}</${/^<([\w:]+)/.exec(start)?.[1]}>`;
}

export const textOf = (element: string): string =>
  decodeXml(inside(element).replace(/<!\[CDATA\[([\s\S]*?)\]\]>/g, (_, text: string) => text.replaceAll('&', '&amp;')));

/** The text of the first such element, if there is one. */
export const textIn = (xml: string, name: string): string => textOf(elements(xml, name)[0] ?? '/>');

/** Edits the text of each element of these names. */
export const editTexts = (xml: string, names: string, edit: (text: string) => string | number): string =>
  editElements(xml, names, (element) => {
    const before = textOf(element);
    const after = String(edit(before));
    return after === before ? element : withInside(element, escapeXml(after));
  });

/** Edits the items of a list, keeps its count right, and removes it once it is empty, which Excel insists on. */
export function editList(xml: string, list: string, item: string, edit: (element: string) => string): string {
  return editElements(xml, list, (element) => {
    const edited = editElements(element, item, edit);
    if (edited === element) return element;
    const count = elements(edited, item).length;
    return count === 0 ? '' : editAttribute(edited, 'count', () => count);
  });
}
