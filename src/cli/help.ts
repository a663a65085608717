// What --help prints.

export const HELP = `Usage: gitweb-docs COMMAND [OPTION]...

A searchable reference for every gitweb setting.

  build                Write the static site
    --out DIR            into this folder (default: dist)
  serve                Build the site and serve it
    --port N             on this port (default: 4321 if it is free; 0 takes any free one)
    --host H             on this address (default: 127.0.0.1)
  Both take:
    --base /PATH/        the path that the site is published under
    --site URL           its public URL, for canonical links and the sitemap
    --title TEXT         its name
    --content DIR        a folder of your own pages, in pages/ or guides/; serve rebuilds on a save
    --import PATH        a manpage, a folder or a man tree to add; may be repeated
    --official SOURCE    add Git's own manual: "installed", or every release in a clone of Git
    --try-official       add the installed manual, or go on without it if it cannot be read
    --strict             fail when a file in an imported folder is skipped
    --repository URL     the site's repository, for a link to edit each page

  configure            Write the files of a whole gitweb server (configure --help has more flags)
    --server NAME        apache, nginx, lighttpd, caddy or none
    --url URL            where visitors reach gitweb
    --root DIR           the folder of the repositories
    --name TEXT          the name on gitweb's pages
    --with A,B           any of clean-urls, clone, highlight, theme and crawlers
    --access WHO         everyone (default), marked, password or gitolite
    --etc DIR            where the files will be installed (default: /etc/gitweb)
    --out DIR            write them into this folder
  check FILE           Explain a gitweb configuration and list its problems (- reads standard input)
    --git VERSION        also report settings that this Git lacks
    --site URL           where this site is published, for the links (or set GITWEB_DOCS_SITE)
    --json               print JSON
  inspect FILE         Print a manpage's normalized form as JSON
  history CLONE        For maintainers: read each setting's history from a clone of Git

  --help, --version

Exit status: 0 success, 1 problems found or input refused, 2 wrong usage.`;
