import { Parser } from 'htmlparser2';
import { InvalidFile } from '../file-errors.js';

const BLOCK = /^(p|div|li|ul|ol|tr|table|h[1-6]|blockquote|pre|hr)$/;
const UNSEEN = /^(head|style|script|title)$/;
/** The parser's time for a tag grows with the number that are open. */
const MAX_DEPTH = 200;

/** What a reader sees of some HTML, with its line breaks, its lists, and where its links lead. */
export function htmlToText(html: string, line: number): string {
  const lines: string[] = [];
  const open: { name: string; href?: string }[] = [];
  let [current, marker, unseen, preformatted] = ['', '', 0, 0];
  const endLine = (evenIfEmpty = false): void => {
    const content = preformatted ? current.trimEnd() : current.trim();
    if (content || evenIfEmpty) lines.push(marker + content);
    if (content) marker = '';
    current = '';
  };
  const cross = (name: string, step: number): void => {
    if (BLOCK.test(name)) endLine();
    if (UNSEEN.test(name)) unseen += step;
    if (name === 'pre') preformatted += step;
  };
  let lastText = '';

  new Parser({
    onopentag(name, { href, src, 'data-checked': checked }): void {
      if (open.push({ name, href }) > MAX_DEPTH)
        throw new InvalidFile(line, `its HTML is nested more than ${MAX_DEPTH} levels deep`);
      cross(name, 1);
      if (name === 'br') endLine(true);
      if (name === 'td' || name === 'th') current += ' ';
      if (name === 'img' && src?.startsWith('http')) current += ` ${src} `;
      if (name === 'li') marker = checked === undefined ? '- ' : `- [${checked === 'true' ? 'x' : ' '}] `;
    },
    ontext(text): void {
      if (unseen) return;
      lastText = preformatted ? text : text.replace(/\s+/g, ' ');
      current += lastText;
    },
    onclosetag(name): void {
      const href = open.pop()?.href;
      if (name === 'a' && href && !href.endsWith(lastText.trim() || ' ')) current += ` (${href})`;
      cross(name, -1);
      if (name === 'li') marker = '';
    },
  }).end(html);
  endLine();
  return lines.join('\n').trim();
}
