import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { ConfigAddress, ConfigText } from '../config/resolve.js';
import { resolveConfig } from '../config/resolve.js';
import { DEFAULTS, type LoadedConfig } from '../config/schema.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { readText } from './files.js';

function findConfigFile(folder: string): string | undefined {
  const found = configSpellings(DEFAULT_CONFIG_PATH)
    .map((path) => join(folder, path))
    .find((path) => existsSync(path));
  const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
  return found ?? (isTop ? undefined : findConfigFile(dirname(folder)));
}

export interface LocalConfigOptions {
  file?: string;
  cwd?: string;
  readExtended(address: ConfigAddress): Promise<ConfigText | undefined>;
}

/** The given file, else that of the checkout around `cwd`, else the defaults. A faulty one throws. */
export async function loadLocalConfig({ file, cwd = '.', readExtended }: LocalConfigOptions): Promise<LoadedConfig> {
  const path = file ?? findConfigFile(resolve(cwd));
  if (!path) return DEFAULTS;
  return parseLocalConfig(await readText(path, CONFIG_LIMIT), file ?? relative(cwd, path), readExtended);
}

export async function parseLocalConfig(
  text: string,
  name: string,
  readExtended: LocalConfigOptions['readExtended'],
): Promise<LoadedConfig> {
  return resolveConfig({ name, text, address: { path: DEFAULT_CONFIG_PATH } }, readExtended);
}
