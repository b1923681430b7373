import { existsSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { readConfig, type Config, type Flags } from './config';

const DEFAULT_FILES = ['agon.yaml', 'agon.yml', 'agon.json'];

/** All that a command starts from: flags, the environment, `.env` and the config file. Plug-ins are loaded too. */
export async function loadConfig(flags: Flags & { config?: string; plugin?: string[] }): Promise<Config> {
  const env = { ...(await readDotEnv()), ...process.env };
  const path = flags.config ?? (env.AGON_CONFIG || DEFAULT_FILES.find((name) => existsSync(name)));
  const { plugins = [], ...settings } = path
    ? await (await import('./config-file.js')).readConfigFile(path)
    : {};
  const files = [...plugins, ...(flags.plugin ?? [])];
  if (files.length) await (await import('./plugins.js')).loadPlugins(files);
  return { ...readConfig(flags, env), ...settings, plugins: files };
}

async function readDotEnv(): Promise<NodeJS.Dict<string>> {
  // A Python virtual environment often has this name.
  if (!statSync('.env', { throwIfNoEntry: false })?.isFile()) return {};
  return parseEnv(await (await import('../files/document.js')).readWhole('.env'));
}
