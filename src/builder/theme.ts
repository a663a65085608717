// A stylesheet to load after gitweb's own. The guide to themes shows the same text.

export const THEME = `:root {
  color-scheme: light dark;
  --page: #fff; --stripe: #f5f7f9; --bar: #e4e9ee;
  --text: #1c2126; --quiet: #56606a; --link: #0a58b0;
  --green: #14692e; --red: #b3202c; --purple: #7a35b0;
}

@media (prefers-color-scheme: dark) {
  :root {
    --page: #14181c; --stripe: #1b2127; --bar: #29313a;
    --text: #e2e7ec; --quiet: #a3adb8; --link: #7db7ff;
    --green: #74d68f; --red: #ff959c; --purple: #d2a8ff;
  }
}

body {
  max-width: 75rem;
  margin: 0 auto;
  border: 0;
  font: 15px/1.45 system-ui, sans-serif;
  background: var(--page);
  color: var(--text);
  overflow-wrap: break-word;
}

/* Text. The stock rules are specific, so these must be too. */
a, a:hover, a:visited, a:active, a.header, a.text, a.text:visited, a.text:hover, a.list:hover,
div.page_header a:visited, div.page_header a:hover, div.page_nav a:visited,
div.diff.chunk_header, div.diff.chunk_header a, div.diff.chunk_header span.section {
  color: var(--link);
}
a.list, a.title, div.title, div.chunk_block.ctx div div.diff.ctx { color: var(--text); }
div.page_footer_text, div#generating_info, a.linenr, span.signoff, div.diff.incomplete,
div.diff.extended_header, div.diff.extended_header :is(a.path, a.hash, .info),
table.diff_tree span.file_status:is(.moved, .mode_chnge), table.project_list td.noage,
table.combined.diff_tree td.nochange a {
  color: var(--quiet);
}
div.diff.add, div.diff.to_file, div.diff.to_file a.path,
table.diff_tree span.file_status:is(.new, .copied),
table:is(.project_list, .blame) td:is(.age0, .age1) {
  color: var(--green);
}
div.diff.rem, div.diff.from_file, div.diff.from_file a.path, div.diff.nodifferences,
table.diff_tree span.file_status.deleted, span.atnight, span.match {
  color: var(--red);
}

/* Backgrounds */
div.page_header, div.page_footer, div.title, a.title, a.title:hover, div.diff.header,
td.category, tr.light:hover, tr.dark:hover, a.rss_logo:is(a, .generic, .generic:hover) {
  background: var(--bar);
}
tr.light, table.blame .light:hover { background: var(--page); }
tr.dark, table.blame .dark:hover, tr:is(.color1, .color2, .color3), .error,
div.diff.extended_header, div.diff.chunk_header span.chunk_info,
div.chunk_block.rem div.old div.diff.rem, div.chunk_block.add div.new div.diff.add,
div.chunk_block.chg div div.diff {
  background: var(--stripe);
}
.error { color: var(--red); }
a.rss_logo { margin: 3px 0 0 4px; border: 0; color: var(--link); }

/* These keep their pale backgrounds in the dark. */
span.refs span, span.refs span a:is(:link, :visited), div.diff span.marked { color: #000; }

/* Syntax highlighting. A class that is not named here has the colour of text. */
.hl { color: var(--text); }
.hl:is(.slc, .com) { color: var(--quiet); }
.hl:is(.str, .sng, .pps, .dstr) { color: var(--green); }
.hl:is(.num, .esc, .ipl, .kwd) { color: var(--link); }
.hl:is(.kwa, .kwc) { color: var(--red); }
.hl:is(.kwb, .ppc, .dir) { color: var(--purple); }

/* What is wider than the window scrolls in its own box. */
div.page_header, div.page_footer { display: flow-root; height: auto; }
div.page_body, div.title_text, div.readme { overflow-x: auto; }
div.site_banner { padding: 8px; color: var(--quiet); }
input { max-width: 100%; box-sizing: border-box; }

@media (max-width: 50rem) {
  div.page_header { font-size: 115%; }
  div.search { float: none; }
  table { display: block; overflow-x: auto; }
  table:is(.project_list, .shortlog, .history, .heads, .tags, .tree) td { white-space: nowrap; }
  div.log_body { clear: left; padding: 8px; }
}
`;
