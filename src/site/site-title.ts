// The site's name, wherever it is shown. The program sets the variable from --title.
export const SITE_TITLE: string =
  process.env.GITWEB_DOCS_TITLE?.replace(/[\s\p{Cc}]+/gu, ' ').trim() || 'gitweb-docs';
