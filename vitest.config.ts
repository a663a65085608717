import { defineConfig } from 'vitest/config';

// Generous limits: many tests start Perl, mandoc or a whole build, and no test measures speed.
const project = (name: string, folders: string[], timeout: number, globalSetup: string[] = []) => ({
  test: {
    name,
    include: folders.map((folder) => `tests/${folder}/**/*.test.ts`),
    testTimeout: timeout,
    hookTimeout: timeout,
    globalSetup,
  },
});

const PLAIN_FOLDERS = [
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

export default defineConfig(({ mode }) => ({
  test: {
    // The default leaves one core idle, which on two cores is half.
    maxWorkers: '100%',
    coverage: {
      include: ['src/{search/rank,manpages,builder,checker,markup,reference,urls,input}/**/*.ts'],
      reporter: ['text'],
      // What runs only in a build or a browser is tested there, and counts as uncovered here.
      thresholds: { lines: 90, branches: 85, 'src/search/rank/**': { lines: 95, branches: 90 } },
    },
    projects: [
      project('unit', [...PLAIN_FOLDERS, 'pictures', 'releases', 'lint'], 60_000),
      // Without isolation, a worker keeps its compiled gitweb and its repositories for the next file.
      {
        test: {
          ...project('proof', ['proof'], 120_000).test,
          isolate: false,
          // completeness.test.ts reads only the content, so another gitweb cannot change its result.
          exclude: [
            'tests/proof/makefile/**',
            ...(process.env.GITWEB_CGI ? ['**/completeness.test.ts'] : []),
            ...(process.env.WITHOUT_BROWSER ? ['**/*in-browser.test.ts'] : []),
          ],
        },
      },
      project('makefile', ['proof/makefile'], 120_000, ['tests/support/bring-source.ts']),
      project('built', ['cli', 'integration', 'pages'], 300_000, ['tests/support/sites-folder.ts']),
      // `--mode all` and `--mode fresh-debian` choose the builder's long runs.
      { test: { ...project('servers', ['servers'], 120_000).test, env: { BUILDER_RUN: mode } } },
      project('package', ['package'], 900_000),
    ],
  },
}));
