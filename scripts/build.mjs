import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'vite';

const clear = () => rmSync('dist', { recursive: true, force: true });

clear();
const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
if (spawnSync(process.execPath, tsc, { stdio: 'inherit' }).status !== 0) {
  // tsc writes its output despite errors, and ensure.mjs would take that for a build.
  clear();
  process.exit(1);
}
await build({ configFile: 'client/vite.config.mts', logLevel: 'warn' });
// The SDK for browsers: one module, with socket.io's client inside.
await build({
  configFile: false,
  logLevel: 'warn',
  build: { emptyOutDir: false, lib: { entry: 'agents/sdk/index.ts', formats: ['es'], fileName: 'sdk' } },
});
chmodSync('dist/src/main.js', 0o755);
