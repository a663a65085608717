# Changes that matter to somebody who configures gitweb, newest first. See docs/new-git-release.md.

- version: '2.54.0'
  settings: ['@stylesheets', '$site_html_head_string']
  kind: behaviour
  summary: >-
    Pages declare a viewport, so phones lay them out at the screen's width. A viewport tag of your
    own is no longer needed, and a custom stylesheet now has to suit narrow screens.
  commit: '18e71bbda1'

- version: '2.48.0'
  settings: ['build:PERL_PATH']
  kind: behaviour
  summary: >-
    gitweb needs Perl 5.26 or later, and does not start under an older one. Perl 5.8.1 used to do.
  commit: '702d8c1f3b'
  breaks: site

- version: '2.48.0'
  settings: ['$javascript']
  kind: behaviour
  summary: >-
    The Makefile puts a shell script at the end of gitweb.js, so browsers run none of it. Dates stay
    in UTC, and the incremental blame does not fill in.
  commit: '19d8fe7da6'
  breaks: site
  until: '2.50.0'

- version: '2.48.0'
  settings: ['build:GITWEB_SITENAME', 'build:GITWEB_HOME_LINK_STR', 'build:GITWEB_SITE_HTML_HEAD_STRING', 'build:CSSMIN', 'build:JSMIN']
  kind: behaviour
  summary: >-
    A shell reads the values, so one with a space or an angle bracket stops the build unless it has
    double quotes of its own.
  commit: 'd2507bbbf4'
  breaks: build

- version: '2.44.0'
  settings: ['env:GITWEB_CONFIG', 'env:GITWEB_CONFIG_SYSTEM', 'env:GITWEB_CONFIG_COMMON']
  kind: behaviour
  summary: >-
    A configuration file that exists but cannot be read stops gitweb, where it used to be skipped.
    So does a correct file that leaves a system error behind, as a failed file test at its end does.
  commit: 'ac62a3649f'
  breaks: site

- version: '2.43.1'
  settings: ['$logo_url']
  kind: default
  summary: >-
    The logo links to git-scm.com over HTTPS.
  commit: 'd05b08cd52'

- version: '2.38.0'
  settings: ['build:GITWEB_PROJECTROOT']
  kind: behaviour
  summary: >-
    A plain assignment in config.mak is ignored, for this and the other GITWEB_ variables, and gitweb
    is built with the stock value. Put "override" before it, or give it on the command line.
  commit: 'affc3b755c'
  breaks: build

- version: '2.38.0'
  settings: ['build:gitwebdir']
  kind: behaviour
  summary: >-
    make no longer runs in the directory gitweb. Run "make gitweb" or "make install-gitweb" at the top
    of the tree, which installs in share/gitweb under the prefix and not in /var/www/cgi-bin.
  commit: 'affc3b755c'
  breaks: build

- version: '2.38.0'
  settings: ['build:GITWEB_CSS', 'build:GITWEB_JS']
  kind: behaviour
  summary: >-
    The Makefile also takes the URL for the name of a file, so "make install-gitweb" stops on a URL
    such as /assets/gitweb.css. For the script, so does "make gitweb".
  commit: '564ebde3d3'
  breaks: build

- version: '2.38.0'
  settings: ['build:CSSMIN', 'build:JSMIN']
  kind: behaviour
  summary: >-
    With a minifier, "make gitweb" and "make install-gitweb" stop with "No rule to make target". Name
    the files to build instead.
  commit: 'affc3b755c'
  breaks: build

- version: '2.37.0'
  settings: ['$site_header', '$site_footer', '$home_text', '$site_html_head_string', 'file:README.html']
  kind: behaviour
  summary: >-
    Pages have the HTML5 doctype in place of XHTML 1.0 Strict. Browsers that get them as XML no
    longer know most named entities, so write characters directly or by number in the HTML that you
    insert.
  commit: '0e1a85ca75'
  breaks: site

- version: '2.27.0'
  settings: ['$fallback_encoding']
  kind: behaviour
  summary: >-
    Under FastCGI, pages are written as UTF-8. Accented letters used to be garbled there, whatever
    the configuration said.
  commit: '2ecfcdecc6'

- version: '2.16.0'
  settings: ['$projectroot', '$projects_list']
  kind: behaviour
  summary: >-
    The search for repositories honours access control lists. Since 2.14.2 it had skipped
    directories that the web server could read only through one.
  commit: '411ddf9eca'

- version: '2.14.2'
  settings: ['$projectroot', '$projects_list']
  kind: behaviour
  summary: >-
    The search for repositories skips a directory that it cannot read. One such directory used to
    break the whole project list.
  commit: '46a13857fc'

- version: '2.14.2'
  settings: ['$projectroot', '$projects_list']
  kind: behaviour
  summary: >-
    Repositories that the web server can read only through an access control list drop out of the
    project list.
  commit: '46a13857fc'
  breaks: site
  until: '2.16.0'

- version: '2.11.0'
  settings: ['feature:highlight', '%highlight_ext', '$highlight_bin']
  kind: behaviour
  summary: >-
    Files with an unknown name go through the highlighter too, which recognises scripts by their #!
    line. A missing highlighter therefore empties every text file, not just those of known types.
  commit: '779a206632'
  breaks: site

- version: '2.8.3'
  settings: ['$fallback_encoding', 'feature:highlight']
  kind: behaviour
  summary: >-
    Text that is not UTF-8 is decoded before it is highlighted, which fixes encodings such as
    Shift_JIS.
  commit: '029f37217c'

- version: '1.8.5'
  settings: ['repo:gitweb.owner']
  kind: behaviour
  summary: >-
    The summary page leaves out the owner's row when the owner is empty.
  commit: '860ccc605d'

- version: '1.8.1.5'
  settings: ['feature:avatar']
  kind: behaviour
  summary: >-
    Pictures load over the same scheme as the page, so HTTPS sites no longer get mixed-content
    warnings.
  commit: '574855814f'

- version: '1.8.1.1'
  settings: ['$default_projects_order']
  kind: behaviour
  summary: >-
    In order of age, repositories with no commits come last instead of first.
  commit: '28dae1812b'

- version: '1.8.1'
  settings: ['feature:remote_heads', 'repo:gitweb.remoteheads']
  kind: behaviour
  summary: >-
    A repository can override the feature. Before, gitweb looked for a key with an underscore,
    which Git does not allow.
  commit: 'af507944a2'

- version: '1.8.0.2'
  settings: ['%highlight_ext']
  kind: default
  summary: >-
    Alternative extensions, such as .bash, .cxx and .pm, map to the language meant. A slip in the
    table had spoilt them.
  commit: '048b399192'

- version: '1.7.11.6'
  settings: ['feature:pathinfo', '$my_uri', '$my_url']
  kind: behaviour
  summary: >-
    When gitweb is a directory's index, paths with spaces or other encoded characters no longer
    produce wrong links.
  commit: 'cacfc09ba8'

- version: '1.7.11'
  settings: ['$projects_list', 'repo:gitweb.owner', 'file:projects.list']
  kind: behaviour
  summary: >-
    A line of the projects list that names no owner lets gitweb.owner or the directory's owner
    apply. The list used to show no owner.
  commit: '75e0dffef0'

- version: '1.7.11'
  settings: ['feature:snapshot']
  kind: behaviour
  summary: >-
    Snapshots of commits carry a Last-Modified header, and a conditional request can be answered
    without building the archive.
  commit: '8745db63ca'

- version: '1.7.9'
  settings: ['$projects_list']
  kind: behaviour
  summary: >-
    The directory may end in a slash, which used to cut the first letter off each project's name.
  commit: 'ac593b76dd'

- version: '1.7.8.3'
  settings: ['$fallback_encoding']
  kind: behaviour
  summary: >-
    The encoding that you set is used again. Since 1.5.4 the fallback had always been Latin-1.
  commit: 'b13e3eacef'

- version: '1.7.7.3'
  settings: ['feature:forks']
  kind: behaviour
  summary: >-
    Forks are folded out of the list again. Since 1.7.6 that had worked only when gitweb ran in the
    project root.
  commit: '53c632faab'

- version: '1.7.7'
  settings: ['env:GITWEB_CONFIG', 'env:GITWEB_CONFIG_SYSTEM']
  kind: behaviour
  summary: >-
    gitweb reads a common file first, so this file's settings now go on top of those shared by all
    instances.
  commit: '131d6afcba'

- version: '1.7.7'
  settings: ['$mimetypes_file', 'file:mime.types']
  kind: behaviour
  summary: >-
    Spaces can separate a type from its extensions. Only tabs did before.
  commit: '93a6ad16a6'

- version: '1.7.6.1'
  settings: ['$prevent_xss']
  kind: behaviour
  summary: >-
    Raw HTML, CSS and similar text files are shown as plain text instead of being offered as
    downloads.
  commit: '86afbd02c8'

- version: '1.7.6'
  settings: ['$prevent_xss']
  kind: behaviour
  summary: >-
    Plain text that has a charset is shown in the browser. It used to be forced to download.
  commit: 'bee6ea17a1'

- version: '1.7.6'
  settings: ['feature:forks', '$projects_list']
  kind: behaviour
  summary: >-
    Forks are recognised wherever they stand in a projects list file. They used to have to follow
    their project.
  commit: '12b1443c2c'

- version: '1.7.6'
  settings: ['feature:ctags', 'file:ctags']
  kind: behaviour
  summary: >-
    The form for adding tags is gone. Tags can come from a single file or from gitweb.ctag, as well
    as from a directory.
  commit: '0368c492d6'

- version: '1.7.5.3'
  settings: ['%known_snapshot_formats', 'feature:snapshot']
  kind: default
  summary: >-
    gzip runs with -n, so two downloads of one commit have the same checksum.
  commit: '0c8c385ef1'

- version: '1.7.4.2'
  settings: ['feature:highlight']
  kind: behaviour
  summary: >-
    Tabs in highlighted files become spaces, with a stop every eight columns.
  commit: '6affdbe677'

- version: '1.7.4'
  settings: ['%highlight_ext']
  kind: default
  summary: >-
    Adds the extensions sql, php5, phps, bash, zsh, ksh, mk and make.
  commit: '3ce19eb857'

- version: '1.7.4'
  settings: ['$logo']
  kind: behaviour
  summary: >-
    An undefined value removes the logo.
  commit: '6822052427'

- version: '1.7.4'
  settings: ['$GIT']
  kind: behaviour
  summary: >-
    The Git version that pages report comes from the configured program, not the one built in.
  commit: '8ff76f4c3b'

- version: '1.7.3'
  settings: ['env:GITWEB_CONFIG', 'env:GITWEB_CONFIG_SYSTEM']
  kind: behaviour
  summary: >-
    Under FastCGI the configuration is read for every request, so it can depend on the visitor. In
    1.7.2 it was read once.
  commit: '7f425db914'

- version: '1.7.2'
  settings: ['@stylesheets', '$logo', '$favicon', '$javascript']
  kind: default
  summary: >-
    The stylesheet, images and script move into the directory static/, and the default URLs
    with them.
  commit: '18d05328f3'
  breaks: site

- version: '1.7.2'
  settings: ['@diff_opts', 'feature:patches']
  kind: behaviour
  summary: >-
    The patch views use the same options for finding renames as other diffs.
  commit: '04794fdc27'

- version: '1.7.0.2'
  settings: ['env:GITWEB_CONFIG', 'env:GITWEB_CONFIG_SYSTEM']
  kind: behaviour
  summary: >-
    A Perl error in the configuration file stops gitweb with a message. It used to carry on in
    silence.
  commit: 'e6e592db4c'
  breaks: site

- version: '1.7.0.2'
  settings: ['%feature', 'feature:snapshot', 'feature:avatar']
  kind: behaviour
  summary: >-
    Allowing overrides no longer makes gitweb look for a repository's keys on pages that have no
    repository, such as the project list.
  commit: '9be3614eff'

- version: '1.6.6'
  settings: ['feature:snapshot']
  kind: behaviour
  summary: >-
    Archives are named after the tag, or the branch and short commit id, in place of a full id.
  commit: 'b629275fd0'

- version: '1.6.6'
  settings: ['feature:search']
  kind: behaviour
  summary: >-
    Authors' and committers' names become links to a search for their commits.
  commit: 'e133d65c3e'

- version: '1.6.5.3'
  settings: ['feature:patches']
  kind: behaviour
  summary: >-
    Merge commits no longer have a patch link.
  commit: '1655c98790'

- version: '1.6.5'
  settings: ['%known_snapshot_formats', '%known_snapshot_format_aliases', 'feature:snapshot']
  kind: default
  summary: >-
    Adds the format txz, with the alias xz. It starts out disabled.
  commit: 'cbdefb5ac4'

- version: '1.6.5'
  settings: ['%known_snapshot_formats', 'repo:gitweb.snapshot']
  kind: behaviour
  summary: >-
    A format can be marked as disabled, which no repository can override.
  commit: '1bfd363184'

- version: '1.6.4'
  settings: ['$logo_url']
  kind: default
  summary: >-
    The logo links to git-scm.com in place of git.or.cz.
  commit: '69fb828393'

- version: '1.6.2'
  settings: ['feature:pathinfo', '@stylesheets', '$logo', '$favicon']
  kind: behaviour
  summary: >-
    Pages with a path in their URL get a base element, so relative URLs of styles and
    images work there.
  commit: 'c3254aeecf'

- version: '1.6.1.1'
  settings: ['$export_auth_hook']
  kind: behaviour
  summary: >-
    For the project list, the hook gets the repository's path without a doubled slash.
  commit: 'fb3bb3d132'

- version: '1.6.1'
  settings: ['feature:pathinfo']
  kind: behaviour
  summary: >-
    Links put the action, the commit and the file in the path. Only the project's name went there
    before.
  commit: 'b02bd7a632'

- version: '1.6.1'
  settings: ['feature:pathinfo', 'feature:snapshot']
  kind: behaviour
  summary: >-
    Links to snapshots end in the archive's extension, such as .tar.gz.
  commit: 'c752a0e00c'

- version: '1.6.1'
  settings: ['$site_header', '$site_footer', '$home_text', 'file:README.html']
  kind: behaviour
  summary: >-
    Inserted HTML files are decoded, so characters outside ASCII are no longer garbled.
  commit: '2dcb5e1ac8'

- version: '1.6.0.5'
  settings: ['feature:grep', 'repo:gitweb.grep']
  kind: behaviour
  summary: >-
    A repository can override the feature. Its key had been ignored.
  commit: 'bcc6a83303'

- version: '1.6.0.3'
  settings: ['$my_uri', '$my_url', 'feature:pathinfo']
  kind: behaviour
  summary: >-
    gitweb strips the request's path from its own URL, so these rarely need setting by hand for
    links written as paths.
  commit: 'b65910fec2'

- version: '1.5.6'
  settings: ['$default_text_plain_charset']
  kind: behaviour
  summary: >-
    The charset is added to every raw file of type text/plain, however the type was found.
  commit: '7f718e8b46'

- version: '1.5.6'
  settings: ['env:GITWEB_CONFIG']
  kind: behaviour
  summary: >-
    When this file does not exist, gitweb reads /etc/gitweb.conf.
  commit: '17a8b25005'

- version: '1.5.6'
  settings: ['$GIT']
  kind: behaviour
  summary: >-
    The path may contain spaces.
  commit: '66115d363a'

- version: '1.5.5'
  settings: ['feature:search', 'feature:grep', 'feature:pickaxe']
  kind: behaviour
  summary: >-
    Searches take the text literally unless the new "re" box is ticked, and searches of messages,
    authors and committers ignore letter case.
  commit: '0e55991987'

- version: '1.5.4'
  settings: ['file:description', 'file:cloneurl']
  kind: behaviour
  summary: >-
    Without the file, gitweb falls back on gitweb.description or gitweb.url in the repository's
    configuration.
  commit: '0e121a2cd4'

- version: '1.5.3'
  settings: ['feature:snapshot', 'repo:gitweb.snapshot']
  kind: default
  summary: >-
    The value becomes a list of format names, so several can be offered at once. It used to be the
    encoding, suffix and program of a single format.
  commit: 'a3c8ab30a5'

- version: '1.5.2'
  settings: ['feature:forks', '$projects_list']
  kind: behaviour
  summary: >-
    Forks work when the projects come from a list file.
  commit: 'c2b8b13494'

- version: '1.4.4'
  settings: ['$site_name']
  kind: default
  summary: >-
    A name that you set is used as it is. Only the default gets "Git" added to it.
  commit: '8be2890c99'

- version: '1.4.4'
  settings: ['$stylesheet']
  kind: default
  summary: >-
    The default moves to the new @stylesheets, and this variable starts out undefined.
  commit: 'b2d3476e15'

- version: '1.4.3.4'
  settings: ['@git_base_url_list']
  kind: default
  summary: >-
    The list starts out empty. It used to hold an empty string, which showed as a broken clone URL.
  commit: 'd6b7e0b98f'
