// The pictures in the guide to a theme: gitweb with that guide's stylesheet.
import { guideBlock } from '../servers/guide-blocks.ts';
import type { Sandbox } from '../support/gitweb.ts';
import { createExampleSite, WEB_ROOT } from './example-site.ts';
import type { View } from './view.ts';

export const THEME_PICTURES = [
  {
    file: 'theme-light.webp',
    address: '?p=editor.git',
    colorScheme: 'light',
    width: 720,
    height: 420,
  },
  {
    file: 'theme-dark-phone.webp',
    address: '?p=editor.git;a=blob;f=main.c;hb=main',
    colorScheme: 'dark',
    width: 360,
    height: 480,
  },
] as const;

export function themeView(sandbox: Sandbox, address: string): View {
  createExampleSite(sandbox);
  sandbox.write(`${WEB_ROOT}/theme/theme.css`, guideBlock('theme', 'The stylesheet', 'css'));
  const config = `push @stylesheets, "/theme/theme.css"; $feature{'highlight'}{'default'} = [1];`;
  return { sandbox, config, address };
}
