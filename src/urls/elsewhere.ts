// Addresses on other sites. The site links to them and never loads them.

export const OFFICIAL_MANUAL = 'https://git-scm.com/docs/gitweb.conf';

/** git, git-log, gitweb.conf, gitformat-pack. */
const GIT_PAGE =
  /^git(-|$|[a-z]+(\.conf)?$|(core|cvs|format|protocol|remote|repository|tutorial)-)/;

export function publicManpageUrl(name: string, section: string): string {
  const page = encodeURIComponent(name);
  if (GIT_PAGE.test(name) && /^[157]$/.test(section) && name !== 'gitolite') {
    return `https://git-scm.com/docs/${page}`;
  }
  // Debian leaves the POSIX pages out of its main archive.
  if (/^[013]p$/.test(section)) {
    return `https://man7.org/linux/man-pages/man${section[0]}/${page}.${section}.html`;
  }
  return `https://manpages.debian.org/${page}.${encodeURIComponent(section)}`;
}

/** GitHub and GitLab edit a file at this address. One that names a branch's editor is taken as it is. */
export function editUrl(repository: string, file: string): string {
  const home = repository.replace(/(\.git)?\/*$/, '');
  const editor = /\/\/.+\/.+\/_?edit\/[^/]+/.test(home) ? home : `${home}/edit/main`;
  return `${editor}/${file.split('/').map(encodeURIComponent).join('/')}`;
}

export function commitUrl(commit: string): string {
  return `https://github.com/git/git/commit/${commit}`;
}
