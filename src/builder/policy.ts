// The Content Security Policy of the security guide, widened only for what a ticked setting loads.
import type { Ticked } from './settings/write-setting.ts';

const AVATAR_HOSTS: Record<string, string> = {
  gravatar: 'www.gravatar.com',
  picon: 'www.cs.indiana.edu',
};

const NEED_SCRIPTS = ['$javascript', 'feature:javascript-actions', 'feature:javascript-timezone'];

export function contentSecurityPolicy(ticked: Ticked[]): string {
  const typed = (...ids: string[]): string[] =>
    ticked.filter(({ field }) => ids.includes(field.setting.id)).map(({ text }) => text);
  const hosts = (...ids: string[]): string[] =>
    typed(...ids).flatMap((text) =>
      [...text.matchAll(/^\s*(?:https?:)?\/\/([a-z\d.-]+(?::\d+)?)\//gim)].map(
        ([, host = '']) => host,
      ),
    );
  const sources = {
    'default-src': ["'none'"],
    'style-src': ["'self'", ...hosts('@stylesheets', '$stylesheet')],
    'img-src': [
      "'self'",
      ...hosts('$logo', '$favicon'),
      ...typed('feature:avatar').flatMap((provider) => AVATAR_HOSTS[provider] ?? []),
    ],
    // gitweb starts its script from inline code, and the incremental blame fetches its data.
    ...(needsScripts(ticked) && {
      'script-src': ["'self'", "'unsafe-inline'", ...hosts('$javascript')],
      'connect-src': ["'self'"],
    }),
    'form-action': ["'self'"],
    'base-uri': ["'self'"],
    'frame-ancestors': ["'none'"],
  };
  return Object.entries(sources)
    .map(([name, allowed]) => [name, ...new Set(allowed)].join(' '))
    .join('; ');
}

export const needsScripts = (ticked: Ticked[]): boolean =>
  ticked.some(({ field, text }) => NEED_SCRIPTS.includes(field.setting.id) && text !== '0');
