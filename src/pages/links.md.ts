// Link definitions for other people's Markdown.
import { linkDefinitions } from '../site/exports/link-definitions.ts';
import { loadSite } from '../site/load-site.ts';
import { absolute } from '../urls/site-url.ts';

export async function GET(): Promise<Response> {
  return new Response(linkDefinitions((await loadSite()).entries, absolute));
}
