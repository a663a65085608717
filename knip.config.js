export default {
  // Started as threads, processes or middleware, so no import leads to them.
  entry: [
    'src/integration/{escape-base,imports-thread}.ts',
    'src/manpages/import/worker.ts',
    'bench/*.ts',
    'bench/builds/floor.ts',
  ],
  project: ['{src,tests,bench,scripts}/**/*.{ts,js,mjs,astro,css}', '!tests/fixtures/**'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Programs of the system, which the set-up installs.
  exclude: ['binaries'],
  compilers: {
    // knip's own does not follow <script src>.
    astro: (text) =>
      [
        ...(text.match(/^\s*import [^;]+;/gm) ?? []),
        ...[...text.matchAll(/<script src="(\.[^"]+)"/g)].map(([, path]) => `import '${path}';`),
      ].join('\n'),
    css: (text) => (text.match(/(?<=@)import [^;]+;/g) ?? []).join('\n'),
  },
};
