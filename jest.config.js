const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');

/** These run a second time, with every arena in PostgreSQL. */
const STORAGE_SUITES =
  'database rooms http queue restart secrets tournaments ratings players storage fuzz export'.split(' ');

const common = {
  roots: ['games', 'agents', 'src', 'test'].map((folder) => `<rootDir>/${folder}`),
  transform: { '\\.ts$': '@swc/jest' },
  // Lazy imports name the compiled file.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // In Jest's sandbox each use of a global is a slow call, unless it is handed to the module.
  sandboxInjectedGlobals: 'Math Number String Boolean BigInt Array Object Map Set JSON Infinity'.split(' '),
  setupFiles: ['<rootDir>/test/support/worker-hook.js'],
};

const sqlite = { ...common, displayName: 'sqlite', testRegex: '\\.(spec|e2e-spec)\\.ts$' };

const postgres = {
  ...common,
  displayName: 'postgres',
  testRegex: `/(${STORAGE_SUITES.join('|')})\\.e2e-spec\\.ts$|/src/(database|cluster|ratings/stored)/.*\\.spec\\.ts$`,
  globals: { ENGINE: 'postgres' },
  globalSetup: '<rootDir>/test/support/postgres-setup.ts',
  globalTeardown: '<rootDir>/test/support/postgres-teardown.ts',
};

// In CI a missing server is a failure.
const withPostgres =
  process.env.CI || existsSync('/usr/lib/postgresql') || !spawnSync('initdb', ['-V']).error;
if (!withPostgres) console.warn('PostgreSQL is not installed, so the tests that need it are skipped.');

/** @type {import('jest').Config} */
module.exports = {
  projects: withPostgres ? [sqlite, postgres] : [sqlite],
  testSequencer: '<rootDir>/test/support/sequencer.js',
  // Most of the time goes in waiting for servers and browsers.
  maxWorkers: 3,
  testTimeout: 60_000,
};
