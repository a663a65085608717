// Middleware for a base such as `/r&d/`, which Astro writes into `<script src>` as it is.
import type { MiddlewareHandler } from 'astro';
import { escapeAttribute } from 'entities';

const SCRIPT = '<script type="module" src="';

export const onRequest: MiddlewareHandler = async (_context, next) => {
  const response = await next();
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/html')) {
    return response;
  }
  const base = import.meta.env.BASE_URL;
  const escaped = SCRIPT + escapeAttribute(encodeURI(base));
  return new Response((await response.text()).split(SCRIPT + base).join(escaped), response);
};
