// The sitemaps.
import { pagePaths } from '../site/exports/page-paths.ts';
import { sitemaps } from '../site/exports/sitemaps.ts';
import { loadSite } from '../site/load-site.ts';
import { absolute } from '../urls/site-url.ts';

interface Route {
  params: { number: string };
  props: { xml: string };
}

export async function getStaticPaths(): Promise<Route[]> {
  return sitemaps(pagePaths(await loadSite()), absolute).map((xml, number) => ({
    params: { number: String(number) },
    props: { xml },
  }));
}

export function GET({ props }: Route): Response {
  return new Response(props.xml);
}
