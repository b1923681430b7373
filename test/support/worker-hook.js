// Worker threads bypass Jest's transform. As a Jest setup file, this has them preload it; there, it compiles TypeScript.
const { isMainThread } = require('node:worker_threads');

if (isMainThread) {
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(__filename)}`;
} else {
  const { transformFileSync } = require('@swc/core');
  require.extensions['.ts'] = (module, file) => module._compile(transformFileSync(file).code, file);
}
