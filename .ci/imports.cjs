/** Which way imports run, for dependency-cruiser. */
const rooms = (...names) => `^src/(${names.join('|')})/`;

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** These rooms import nothing of the project but themselves and the allowed rooms. */
const only = (names, allowed) =>
  forbid(
    `${names.join('-')}-direction`,
    `Of the project's other folders, only these may be imported: ${allowed.join(', ') || 'none'}.`,
    { path: rooms(...names) },
    { path: '^(src|tests)/', pathNot: rooms('$1', ...allowed) },
  );

const READERS = ['core', 'formats', 'analysis'];
const WRITERS = ['archive', 'products', 'export'];

module.exports = {
  forbidden: [
    only(['core'], []),
    only(['formats', 'analysis'], ['core']),
    only(WRITERS, [...READERS, ...WRITERS]),
    only(['worker', 'cli'], [...READERS, ...WRITERS]),
    forbid(
      'formats-apart',
      'What two formats share belongs in formats/shared. Only the registry files know them all.',
      { path: '^src/formats/([^/]+)/' },
      { path: '^src/formats/', pathNot: '^src/formats/($1|shared)/' },
    ),
    forbid(
      'ui-through-client',
      "The page takes values from the worker's client and the core alone, and types from anywhere.",
      { path: rooms('ui') },
      {
        path: '^(src|tests)/',
        pathNot: [rooms('ui', 'core'), '^src/worker/client\\.ts$'],
        dependencyTypesNot: ['type-only'],
      },
    ),
    forbid(
      'node-in-cli-only',
      'All else must run in a browser.',
      { path: '^src/', pathNot: rooms('cli') },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'shipped-needs-dependency',
      'The installed package has no devDependencies.',
      { path: '^src/', pathNot: rooms('ui', 'worker') },
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'no-cycle',
      'Modules that load each other.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    forbid('resolvable', 'An import that leads nowhere.', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
