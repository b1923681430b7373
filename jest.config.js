/** @type {import('jest').Config} */
module.exports = {
  roots: ['games', 'agents', 'src', 'test'].map((folder) => `<rootDir>/${folder}`),
  testRegex: '\\.(spec|e2e-spec)\\.ts$',
  transform: { '\\.ts$': '@swc/jest' },
  // Lazy imports name the compiled file.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  setupFiles: ['<rootDir>/test/support/worker-hook.js'],
  // Most of the time goes in waiting for servers and browsers.
  maxWorkers: 2,
  testTimeout: 60_000,
};
