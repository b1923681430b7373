import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { build } from 'vite';

// Nest goes first, because it empties dist.
const nest = spawnSync(process.execPath, ['node_modules/@nestjs/cli/bin/nest.js', 'build'], {
  stdio: 'inherit',
});
if (nest.status !== 0) process.exit(1);
await build({ configFile: 'client/vite.config.mts', logLevel: 'warn' });
// The SDK for browsers: one module, with socket.io's client inside.
await build({
  configFile: false,
  logLevel: 'warn',
  build: { emptyOutDir: false, lib: { entry: 'agents/sdk/index.ts', formats: ['es'], fileName: 'sdk' } },
});
chmodSync('dist/src/main.js', 0o755);
