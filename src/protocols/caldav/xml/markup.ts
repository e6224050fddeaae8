export const XML_TYPE = 'application/xml; charset=utf-8';

/** An element's name is one of these prefixes and its own, as in `d:href`, or else `{namespace}name`. */
export const NAMESPACES = {
  d: 'DAV:',
  c: 'urn:ietf:params:xml:ns:caldav',
  cs: 'http://calendarserver.org/ns/',
  a: 'http://apple.com/ns/ical/',
  t: 'urn:tickbox',
};

const DECLARATIONS = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  .join('');
/** A parser would turn a bare carriage return into a line feed. */
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Without the characters that XML cannot hold. */
export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, '').replace(/[&<>"\r]/g, (character) => REFERENCES[character] ?? character);
}

/** `content` and `attributes` are XML already. */
export function tag(name: string, content = '', attributes = ''): string {
  const end = name.lastIndexOf('}');
  const localName = name.slice(end + 1);
  const start =
    end < 0 ? localName + attributes : `${localName} xmlns="${escapeXml(name.slice(1, end))}"${attributes}`;
  return content ? `<${start}>${content}</${localName}>` : `<${start}/>`;
}

export function href(path: string): string {
  return tag('d:href', escapeXml(path));
}

export function openDocument(root: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n<${root}${DECLARATIONS}>`;
}

export function xmlDocument(root: string, content: string): string {
  return `${openDocument(root)}${content}</${root}>`;
}
