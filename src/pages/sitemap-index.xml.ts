// The list of sitemaps.
import { pagePaths } from '../site/exports/page-paths.ts';
import { sitemapIndex } from '../site/exports/sitemaps.ts';
import { loadSite } from '../site/load-site.ts';
import { absolute } from '../urls/site-url.ts';

export async function GET(): Promise<Response> {
  return new Response(sitemapIndex(pagePaths(await loadSite()), absolute));
}
