// The messages of content/errors/, and how a test sees one.
import { expect } from 'vitest';
import { readCollection } from '../../../src/reference/read-collection.ts';
import { sectionAnchor } from '../../../src/urls/anchors.ts';

export const ERROR_PAGES = readCollection('errors');
export const MESSAGES = ERROR_PAGES.flatMap(({ slug, data }) =>
  data.messages.map((message) => ({ ...message, slug })),
);

/** A reworded heading goes by the anchor that it was released with. */
export const causeAnchor = (heading: string) =>
  /<span id="(.+)" \/>/.exec(heading)?.[1] ?? sectionAnchor(heading);

/** The message with that text, or else the only one that starts with it. */
export function messageFor(start: string) {
  const exact = MESSAGES.filter(({ text }) => text === start);
  const found = exact[0] ? exact : MESSAGES.filter(({ text }) => text.startsWith(start));
  if (found.length !== 1) throw new Error(`${found.length} messages start with "${start}"`);
  return found[0]!;
}

const ENTITIES: Record<string, string> = { quot: '"', '#39': "'", lt: '<', gt: '>', amp: '&' };
const unescaped = (html: string) =>
  html.replace(/&(quot|#39|lt|gt|amp);/g, (_, name: string) => ENTITIES[name]!);

/** Asserts the whole message as the site gives it, and for gitweb's error page its status too. */
export function shows(output: string | { status?: number; body: string }, start: string) {
  const { text, status } = messageFor(start);
  const pattern = text
    .split('…')
    .map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    .join('.*');
  if (typeof output !== 'string' && status) expect(output.status, text).toBe(status);
  expect(unescaped(typeof output === 'string' ? output : output.body)).toMatch(
    new RegExp(status ? `^${status} - ${pattern}$` : pattern, 'm'),
  );
}

/** gitweb's page for a Perl error has status 200, so the status alone proves too little. */
export function works({ status, body }: { status?: number; body: string }, text = '') {
  expect(body).not.toMatch(/^[45]0\d - |No such projects found/m);
  expect(status).toBe(200);
  expect(body).toContain(text);
}
