import { TextDecoder } from 'node:util';
import sax from 'sax';
import { getErrorMessage } from '../../../common/config/operator-error.js';
import { MIB } from '../../../common/http/body.js';
import { Problem } from '../../../common/http/problem.js';
import { withPauses } from '../../../common/time/pauses.js';
import { badRequestError } from '../http/dav-errors.js';
import { escapeXml, NAMESPACES, tag } from './markup.js';

/** In bytes, for a REPORT and for any other request. */
export const MAX_XML = { report: 16 * MIB, other: MIB / 4 };
/** A first sync may ask for a whole list in one request. */
const MAX_ELEMENTS = 120_000;
const MAX_DEPTH = 32;
/** In characters. The parser's time for a tag grows with the square of its attributes. */
const MAX_TAG = 4096;
const MAX_ATTRIBUTES = 200_000;
/** In characters. An answer repeats it for each element. */
const MAX_NAMESPACE = 200;

const PREFIXES = new Map(Object.entries(NAMESPACES).map(([prefix, uri]) => [uri, prefix]));

export interface Element {
  /** As NAMESPACES describes it, whichever prefix the client chose. */
  name: string;
  /** The attributes that have no namespace. */
  attributes: Record<string, string | undefined>;
  content: (Element | string)[];
}

export function findChildren(parent: Element | undefined, name?: string): Element[] {
  const children = parent?.content.filter((child) => typeof child !== 'string') ?? [];
  return name ? children.filter((child) => child.name === name) : children;
}

export function findChild(parent: Element | undefined, name: string): Element | undefined {
  return findChildren(parent, name)[0];
}

export function readText(element: Element | undefined): string {
  return element?.content.filter((child) => typeof child === 'string').join('') ?? '';
}

/** What is inside an element, as XML that any of our documents can hold. */
export function innerXml({ content }: Element): string {
  const write = (child: Element): string => {
    const attributes = Object.entries(child.attributes).map(
      ([name, value = '']) => ` ${name}="${escapeXml(value)}"`,
    );
    return tag(child.name, innerXml(child), attributes.join(''));
  };
  return content.map((child) => (typeof child === 'string' ? escapeXml(child) : write(child))).join('');
}

/** Returns the root element, or undefined for an empty body. Only XML's own five entities are known. */
export async function parseXml(bytes: Buffer): Promise<Element | undefined> {
  const builder = new TreeBuilder();
  const decoder = new TextDecoder(detectEncoding(bytes), { fatal: true });
  try {
    for await (const chunk of withPauses(splitBytes(bytes)))
      builder.write(decoder.decode(chunk, { stream: true }));
    builder.write(decoder.decode());
    return builder.end();
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw badRequestError(
      `The body is not well-formed XML: ${getErrorMessage(error).slice(0, 200).replaceAll('\n', ', ')}`,
    );
  }
}

function* splitBytes(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += MAX_TAG) yield bytes.subarray(at, at + MAX_TAG);
}

function detectEncoding([first]: Buffer): string {
  if (first === 0xff) return 'utf-16le';
  return first === 0xfe ? 'utf-16be' : 'utf-8';
}

/** The parser lets these through, and PostgreSQL cannot store them. */
function assertXmlText(text: string): void {
  if (text.includes('\0') || !text.isWellFormed())
    throw new Error('It has a character that XML does not allow');
}

class TreeBuilder {
  private readonly parser = sax.parser(true, { xmlns: true, strictEntities: true } as sax.SAXOptions);
  private readonly document: Element = { name: '', attributes: {}, content: [] };
  private readonly open = [this.document];
  private readonly count = { elements: 0, attributes: 0 };
  private inTag = false;

  constructor() {
    const { parser, open } = this;
    parser.onerror = (error) => {
      throw error;
    };
    parser.ondoctype = () => {
      throw badRequestError('The body must not have a DOCTYPE.');
    };
    parser.onopentagstart = () => (this.inTag = true);
    parser.onopentag = (opened) => this.begin(opened as sax.QualifiedTag);
    parser.onclosetag = () => open.pop();
    parser.ontext = parser.oncdata = (text) => {
      assertXmlText(text);
      const { content } = open.at(-1) as Element;
      const last = content.at(-1);
      if (typeof last === 'string') content[content.length - 1] = last + text;
      else content.push(text);
    };
  }

  write(text: string): void {
    this.parser.write(text);
    if (this.inTag) this.assertShortTag();
  }

  end(): Element | undefined {
    this.parser.close();
    const [root, another] = findChildren(this.document);
    if (another) throw new Error('It has two root elements');
    return root;
  }

  private assertShortTag(): void {
    if (this.parser.position - this.parser.startTagPosition > MAX_TAG)
      throw badRequestError(`The body has a tag of more than ${MAX_TAG} characters.`);
  }

  private begin({ uri, local, attributes }: sax.QualifiedTag): void {
    const { count, open } = this;
    this.assertShortTag();
    // The parser looks a prefix up in a plain object, so it finds a function for `constructor`.
    if (typeof uri !== 'string') throw new Error('An element has an unbound prefix');
    if (!local || local.includes(':')) throw new Error('An element has no valid name');
    if (uri.length > MAX_NAMESPACE)
      throw badRequestError(`The body has a namespace of more than ${MAX_NAMESPACE} characters.`);
    const given = Object.values(attributes);
    const prefix = PREFIXES.get(uri);
    const element: Element = {
      name: prefix ? `${prefix}:${local}` : `{${uri}}${local}`,
      attributes: Object.fromEntries(
        given.filter(({ prefix }) => !prefix).map(({ name, value }) => [name, value]),
      ),
      content: [],
    };
    this.inTag = false;
    open.at(-1)?.content.push(element);
    if (open.push(element) > MAX_DEPTH + 1)
      throw badRequestError(`The body is nested more than ${MAX_DEPTH} levels deep.`);
    count.attributes += given.length;
    if (++count.elements > MAX_ELEMENTS || count.attributes > MAX_ATTRIBUTES)
      throw badRequestError(
        `The body has more than ${MAX_ELEMENTS} elements or ${MAX_ATTRIBUTES} attributes.`,
      );
  }
}
