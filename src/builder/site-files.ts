// The files that a running site reads: those that are installed into the plan's own folder.
import { configParagraphs } from './gitweb/config.ts';
import { gitoliteCloneScript } from './gitweb/gitolite.ts';
import type { Plan, ServerPlan } from './plan.ts';
import { contentSecurityPolicy } from './policy.ts';
import { WEB_SERVERS } from './servers/index.ts';
import type { Ticked } from './settings/write-setting.ts';
import { paragraphs, toText } from './text.ts';
import { THEME } from './theme.ts';

export interface BuiltFile {
  name: string;
  text: string;
  isProgram?: boolean;
}

export function siteFiles(plan: Plan, ticked: Ticked[]): [config: BuiltFile, ...BuiltFile[]] {
  const parts = configParagraphs(plan, ticked).map(({ lines }) => lines);
  const config = { name: 'gitweb.conf', text: toText(paragraphs(...parts)) };
  if (plan.server === 'none') return [config];
  const { file, write } = WEB_SERVERS[plan.server];
  const others: BuiltFile[] = [
    { name: file, text: write(plan, contentSecurityPolicy(ticked)) },
    { name: 'robots.txt', text: robots(plan) },
  ];
  if (plan.extras.has('theme')) others.push({ name: 'theme.css', text: THEME });
  if (plan.extras.has('clone') && plan.access === 'gitolite') {
    others.push({ name: 'clone.cgi', text: gitoliteCloneScript(plan), isProgram: true });
  }
  return [config, ...others];
}

function robots({ extras, url }: ServerPlan): string {
  return toText(
    'User-agent: *',
    extras.has('crawlers') ? [`Allow: ${url.base}$`, `Disallow: ${url.base}`] : 'Disallow:',
  );
}
