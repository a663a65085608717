// What a reader chooses, under the names that the page's URL and the command's flags share.

export const SERVERS = {
  apache: 'Apache',
  nginx: 'nginx',
  lighttpd: 'lighttpd',
  caddy: 'Caddy',
  none: 'None: only gitweb’s own file',
} as const;

export const ACCESS = {
  everyone: 'Everyone sees every repository',
  marked: 'Everyone sees only the marked repositories',
  password: 'Visitors need a password',
  gitolite: 'A password, then gitolite’s rules for each user',
} as const;

export const EXTRAS = {
  'clean-urls': 'Clean URLs, such as /hello.git/tree',
  clone: 'Read-only cloning at the same URL',
  highlight: 'Syntax highlighting',
  theme: 'A theme for phones, light and dark',
  crawlers: 'Limits for crawlers',
} as const;

/** Left empty, each is Debian's, or follows from another choice. */
export const PATHS = {
  etc: 'Folder for these files',
  gitweb: 'Folder of gitweb.cgi and static/',
  backend: 'The program git-http-backend',
  socket: 'fcgiwrap’s socket',
  certificate: 'HTTPS certificate',
  key: 'The certificate’s private key',
  'gitolite-home': 'gitolite’s home folder',
  'gitolite-programs': 'Folder of gitolite’s programs',
} as const;

export type ServerName = Exclude<keyof typeof SERVERS, 'none'>;
export type Access = keyof typeof ACCESS;
export type Extra = keyof typeof EXTRAS;
export type PathName = keyof typeof PATHS;
export type ChoiceName = 'server' | 'url' | 'root' | 'name' | 'access' | 'with' | PathName;

/** As typed, and not yet checked. `with` is a list with commas. */
export type Choices = Partial<Record<ChoiceName, string>>;

export const PATH_NAMES = Object.keys(PATHS) as PathName[];
export const CHOICE_NAMES: ChoiceName[] = [
  'server',
  'url',
  'root',
  'name',
  'access',
  'with',
  ...PATH_NAMES,
];

export const FIRST_CHOICES = {
  server: 'nginx',
  url: 'https://git.example.org/',
  root: '/srv/git',
  access: 'everyone',
} satisfies Choices;

export const PRESETS: { title: string; choices: Choices }[] = [
  {
    title: 'A public mirror',
    choices: { access: 'marked', with: 'clean-urls,clone,highlight,theme,crawlers' },
  },
  {
    title: 'A private team',
    choices: { access: 'password', with: 'clean-urls,clone,highlight,theme' },
  },
  {
    title: 'A first try on this machine',
    choices: { server: 'lighttpd', url: 'http://localhost:8080/' },
  },
];

/** Why no files are written. */
export interface Refusal {
  /** The name of a choice, or the id of a setting. */
  field: string;
  /** Plain text, with code between backticks. */
  message: string;
  /** The page that says more, as a path from the site's root. */
  url?: string;
}

export const needsLogin = (access: Access): boolean =>
  access === 'password' || access === 'gitolite';
