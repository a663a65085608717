// Answers requests from a built site's folder, as a static file server would. Astro's preview takes
// no plugins, so it could not give the types below, Brotli, or the redirects to the base and to a slash.
import { readFileSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { constants } from 'node:zlib';
import compression from 'compression';
import send from 'send';
import { CONTENT_SECURITY_POLICY } from '../../urls/content-security-policy.ts';
import { FILES } from '../../urls/routes.ts';

/** Files whose names do not tell their type. */
const TYPES: Record<string, string> = {
  [FILES.roff]: 'text/troff; charset=utf-8',
  [FILES.openSearch]: 'application/opensearchdescription+xml',
};

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

export function siteHandler(root: string, base: string): RequestListener {
  const notFoundPage = readFileSync(join(root, '404.html'));
  const baseParts = unescape(base).split('/').slice(0, -1);
  // At its default quality here, Brotli comes out larger than gzip.
  const compress = compression({
    threshold: 256,
    // A range counts the file's own bytes.
    filter: (request, response) =>
      response.statusCode !== 206 && compression.filter(request, response),
    brotli: { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } },
  }) as Middleware;

  const answer: RequestListener = (request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    };
    const fail = ({ status }: { status?: number }): void => {
      if (response.headersSent) return void response.destroy();
      // The file is there, but the request's condition or range does not fit it.
      if (status === 412 || status === 416) response.writeHead(status).end();
      else notFound();
    };
    const url = URL.parse(`http://localhost${request.url}`);
    const redirect = (to: string): void => {
      response.writeHead(302, { Location: to.replace(/^\/+/, '/') + url?.search }).end();
    };
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    if (!url) return notFound();
    // Clients differ in what they percent-encode, and in the case of its digits.
    const parts = url.pathname.split('/');
    if (!baseParts.every((part, index) => part === unescape(parts[index] ?? ''))) {
      return url.pathname === '/' ? redirect(base) : notFound();
    }
    if (parts.length === baseParts.length) return redirect(base);
    const path = `/${parts.slice(baseParts.length).join('/')}`;
    const type = TYPES[unescape(path)];
    send(request, path, { root, dotfiles: 'allow' })
      .on('headers', () => type && response.setHeader('Content-Type', type))
      .on('directory', () => (path.endsWith('/') ? notFound() : redirect(`${url.pathname}/`)))
      .on('error', fail)
      .pipe(response);
  };

  return (request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    compress(request, response, () => answer(request, response));
  };
}
