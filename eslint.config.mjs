import { builtinModules } from 'node:module';
import css from '@eslint/css';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { scriptsRule } from './tests/lint/scripts-rule.ts';
import { stylesRule } from './tests/lint/styles-rule.ts';

/** A folder under src/ imports only from those after it, so no two can import each other. */
const FOLDERS = [
  'cli',
  'integration',
  'pages',
  'layouts',
  'components',
  'styles',
  'browser',
  'search',
  'site',
  'builder',
  'manpages',
  'checker',
  'markup',
  'reference',
  'urls',
  'input',
];

/** What browsers load. It imports no Node module, and from the rest of src/ only types. */
const BROWSER_CODE = [
  'browser/',
  'search/rank/',
  'builder/',
  'checker/',
  'markup/mentions.ts',
  'markup/compare/',
  'reference/git-version.ts',
  'reference/setting.ts',
  'urls/',
  'input/',
];

const PROJECT_SERVICE = { allowDefaultProject: ['public/assets/*.js'] };

const upwardImports = (path) => {
  const above = FOLDERS.slice(0, FOLDERS.indexOf(path.split('/')[0]));
  return above.map((folder) => ({
    regex: `^(\\.\\./)+${folder}/`,
    message: 'Folders import downwards only: see docs/architecture.md.',
  }));
};

const nodeImports = (path) => {
  // Inside its own folder, a path leaves out that folder's name.
  const own = path.startsWith('search/') ? ['write'] : [];
  const others = [...FOLDERS, ...own].join('|');
  return [
    { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Browsers load this file.' },
    {
      regex: path.endsWith('.ts')
        ? `^\\./|^\\.\\./(?!${BROWSER_CODE.join('|')})`
        : `^(\\.\\./)+(?!${BROWSER_CODE.join('|')})(${others})/`,
      allowTypeImports: true,
      message: 'Browsers load this file, and that one may need Node.',
    },
  ];
};

const restrictImports = (path, patterns) => ({
  files: [path.endsWith('/') ? `src/${path}**/*.{ts,js,mjs,astro}` : `src/${path}`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores([
    'dist',
    'program',
    'coverage',
    '.astro',
    '.dist.*',
    'test-results',
    'tests/fixtures',
  ]),
  { ignores: ['**/*.css'], extends: [js.configs.recommended, typescript.configs.strict] },
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts', '{bench,scripts}/**/*.ts'],
    ignores: ['**/*.astro/*'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: PROJECT_SERVICE } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  FOLDERS.map((folder) => restrictImports(`${folder}/`, upwardImports(folder))),
  BROWSER_CODE.map((path) => restrictImports(path, [...upwardImports(path), ...nodeImports(path)])),
  { plugins: { css, 'oldest-browsers': { rules: { scripts: scriptsRule, styles: stylesRule } } } },
  {
    files: [
      ...BROWSER_CODE.map((path) => `src/${path.replace(/\/$/, '/**/*.{ts,js}')}`),
      'public/**/*.js',
    ],
    languageOptions: {
      parserOptions: { projectService: PROJECT_SERVICE },
    },
    rules: { 'oldest-browsers/scripts': 'error' },
  },
  { files: ['{src,public}/**/*.css'], language: 'css/css' },
  { files: ['{src,public}/**/*.{css,astro}'], rules: { 'oldest-browsers/styles': 'error' } },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
