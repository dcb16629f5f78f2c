/** Which way imports run, for dependency-cruiser. */
const { readdirSync } = require('node:fs');
const { posix } = require('node:path');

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

/** Each room may import from the steps above its own. Rooms on one step know nothing of each other. */
const STEPS = [
  ['core'],
  ['network'],
  ['containers'],
  ['formats', 'analysis'],
  ['geometry'],
  ['tracking'],
  ['export'],
  ['pictures'],
  ['products'],
  ['archive'],
  ['library'],
  ['worker', 'node'],
  ['cli'],
];

/** Physics and file writing work on what any format gives. */
const KNOW_NO_FORMAT = ['geometry', 'tracking', 'export', 'pictures'];

/** "closed-loop/odf": the folders that hold a `format.ts`. */
const FORMAT_FOLDERS = readdirSync('src/formats', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('/format.ts'))
  .map((path) => posix.dirname(path));

module.exports = {
  forbidden: [
    ...STEPS.map((names, step) => only(names, STEPS.slice(0, step).flat())),
    forbid(
      'knows-no-format',
      'These rooms take what formats give through the types of the core.',
      { path: rooms(...KNOW_NO_FORMAT) },
      { path: rooms('formats') },
    ),
    forbid('command-without-page', 'The command runs in Node.', { path: rooms('cli') }, { path: rooms('worker') }),
    forbid(
      'library-below-command',
      'The library stands on its own.',
      { path: '^src/[^/]+$' },
      { path: rooms('cli', 'ui') },
    ),
    forbid(
      'browser-entry-without-node',
      'Nothing that it leads to, however far, is of Node.',
      { path: '^src/browser\\.ts$' },
      { path: [rooms('node', 'cli'), '^src/index\\.ts$'], reachable: true },
    ),
    ...FORMAT_FOLDERS.map((folder) =>
      forbid(
        'formats-apart',
        "What formats share stands beside them in their family's folder. Only the registry files know them all.",
        { path: '^src/formats/[^/]+/', pathNot: `^src/formats/${folder}/` },
        { path: `^src/formats/${folder}/` },
      ),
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
      'node-in-its-rooms',
      'All else must run in a browser.',
      { path: '^src/', pathNot: rooms('node', 'cli') },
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
