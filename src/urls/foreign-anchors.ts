// The anchors that other sites give to Git's manpages, so that links to them work here too.

/** git-scm.com still names the .txt file, and keeps a term's letters, digits and hyphens. */
export function gitScmTermAnchor(page: string, term: string, ending = 'txt'): string {
  return `Documentation/${page}.${ending}-${term.replace(/[^A-Za-z\d-]/g, '')}`;
}

/** Older links are made from a term's HTML, so `<path>` is `ltpathgt` in them. */
export function asGitScmHtml(text: string): string {
  return text
    .replace(/[&<>]/g, (mark) => ({ '&': 'amp', '<': 'lt', '>': 'gt' })[mark] ?? '')
    .replace(/\.\.\.|…/g, '82308203')
    .replace(/(\w)['’](?=\w)/g, (_, letter: string) => `${letter}8217`);
}

/** As Asciidoctor makes it: spaces, hyphens and dots divide words, and other marks are dropped. */
export function gitScmSectionAnchor(title: string): string {
  return `_${title.toLowerCase()}`
    .replace(/[^\p{L}\p{M}\p{N}_ .-]/gu, '')
    .replace(/[_ .-]+/g, '_')
    .replace(/(.)_$/, '$1');
}

/** Of a term in gitweb.conf(5). */
export function foreignTermAnchors(term: string): string[] {
  return ['txt', 'adoc'].map((ending) => gitScmTermAnchor('gitweb.conf', term, ending));
}

export function foreignSectionAnchors(title: string, isSubsection: boolean): string[] {
  const mandoc = (isSubsection ? title : title.toUpperCase()).replace(/’/g, "'").replace(/ /g, '_');
  // Older mandoc ends an anchor where the roff has an escape, as it has before any mark-up.
  return [gitScmSectionAnchor(title), mandoc, mandoc.replace(/\W.*/, '')];
}
