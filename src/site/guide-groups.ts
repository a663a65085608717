// The guides by the job that they help with, in reading order. Each name is a file in content/guides/.

export const GUIDE_GROUPS: Record<string, string[]> = {
  'Get started': [
    'what-is-gitweb',
    'first-installation',
    'where-things-are',
    'without-root',
    'what-gitweb-cannot-do',
  ],
  'Fix a problem': [
    'troubleshooting',
    'inherited-server',
    'permissions',
    'encodings',
    'fixed-faults',
  ],
  'Set up the web server': [
    'apache',
    'nginx',
    'lighttpd',
    'caddy',
    'clean-urls',
    'reverse-proxy',
    'fastcgi',
    'mod-perl',
  ],
  'Protect the site': [
    'hiding-repositories',
    'password-and-https',
    'security',
    'public-server-load',
  ],
  'Clone and connect': ['clone-urls', 'browse-and-clone', 'gitolite', 'gerrit'],
  'Change what it shows': ['project-list', 'theme', 'syntax-highlighting', 'snapshots'],
  'Browse a repository': ['commits', 'files', 'links', 'feeds'],
};

/** Takes the guides that no group above names. */
export const OTHER_GUIDES = 'More guides';
