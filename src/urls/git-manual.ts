// Addresses of Git's own manual, on git-scm.com and in Git's source.
import { publicManpageUrl } from './elsewhere.ts';
import { gitScmSectionAnchor, gitScmTermAnchor } from './foreign-anchors.ts';

const GIT_SCM = 'https://git-scm.com';

export function isOnGitScm({ name, section }: { name: string; section: string }): boolean {
  return publicManpageUrl(name, section).startsWith(`${GIT_SCM}/`);
}

/** A page's path on git-scm.com, which leads to the same page here. */
export function gitScmPath(name: string, release?: string): string {
  return `/docs/${encodeURIComponent(name)}/${release ? `${release}/` : ''}`;
}

export function gitScmReleaseUrl(name: string, release: string): string {
  return GIT_SCM + gitScmPath(name, release).slice(0, -1);
}

/** Reads `/docs/gitweb.conf/2.32.0` and `/man/gitweb.conf.5/git-2.32.0/`. */
export function parseReleasePath(path: string): { name: string; release: string } | undefined {
  const [, atGitScm, atOurs, release] =
    /^\/(?:docs\/(git[\w.-]*)\/|man\/(git[\w.-]*)\.\d\/git-)(\d+(?:\.\d+){1,3})\/?$/.exec(path) ??
    [];
  const name = atGitScm ?? atOurs;
  return name && release ? { name, release } : undefined;
}

export function gitScmTermUrl(name: string, section: string, term: string): string {
  return `${publicManpageUrl(name, section)}#${gitScmTermAnchor(name, term)}`;
}

export function gitScmSectionUrl(name: string, section: string, title: string): string {
  return `${publicManpageUrl(name, section)}#${gitScmSectionAnchor(title)}`;
}

export function gitSourceUrl(file: string, release?: string): string {
  return `https://github.com/git/git/blob/${release ? `v${release}` : 'master'}/${file}`;
}
