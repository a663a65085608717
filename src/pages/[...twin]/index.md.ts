// The Markdown twin of each reference page.
import { markdownOf } from '../../site/exports/markdown.ts';
import { twinsOf, type Twin } from '../../site/exports/twins.ts';
import { builtAt } from '../../site/later-pages.ts';
import { loadSite } from '../../site/load-site.ts';
import { folderOf } from '../../urls/routes.ts';
import { absolute } from '../../urls/site-url.ts';

interface Route {
  params: { twin: string };
  props: { twin: Twin };
}

export async function getStaticPaths(): Promise<Route[]> {
  const site = await loadSite();
  return twinsOf(site).map((twin) => ({
    params: { twin: folderOf(builtAt(site, twin.path)) },
    props: { twin },
  }));
}

export function GET({ props }: Route): Response {
  return new Response(markdownOf(props.twin.tree(), absolute));
}
