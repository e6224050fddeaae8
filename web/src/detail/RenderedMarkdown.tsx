import MarkdownIt from 'markdown-it';
import { type ReactNode, useMemo } from 'react';

// With `html` off, markdown-it escapes all markup in the text, so its output holds only tags of its own.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true });
const { rules } = markdown.renderer;
const { escapeHtml } = markdown.utils;
const OPEN_IN_NEW_TAB = 'target="_blank" rel="noopener noreferrer"';

markdown.validateLink = (url) => /^(https?:|mailto:|tel:|#\/)/i.test(url);

rules.link_open = (tokens, index) => {
  const href = String(tokens[index]?.attrGet('href') ?? '');
  return `<a href="${escapeHtml(href)}" ${href.startsWith('#') ? '' : OPEN_IN_NEW_TAB}>`;
};

// Fetching an image would tell its host who reads the todo, so it becomes a link.
rules.image = (tokens, index) => {
  const source = String(tokens[index]?.attrGet('src') ?? '');
  return `<a href="${escapeHtml(source)}" ${OPEN_IN_NEW_TAB}>${escapeHtml(tokens[index]?.content || source)}</a>`;
};

// A note's headings are no part of the page's outline.
rules.heading_open = () => '<p class="heading">';
rules.heading_close = () => '</p>';

// Their alignment would be an inline style, which the content security policy forbids.
rules.th_open = () => '<th>';
rules.td_open = () => '<td>';

export function RenderedMarkdown({ text }: { text: string }): ReactNode {
  const html = useMemo(() => ({ __html: markdown.render(text) }), [text]);
  return <div className="markdown" dir="auto" dangerouslySetInnerHTML={html} />;
}
