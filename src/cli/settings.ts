import type { ConfigAddress, ConfigText } from '../config/resolve.js';
import type { LoadedConfig } from '../config/schema.js';
import { loadLocalConfig, parseLocalConfig } from '../files/config.js';
import { git } from '../git/git.js';
import { readOrigin } from '../git/origin.js';
import { loadConfig, readConfigText } from '../github/config.js';
import type { Repository } from '../github/repository.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError } from '../model/errors.js';
import { decodeText } from '../text/text.js';
import { connect } from './connect.js';

async function readExtended(address: ConfigAddress): Promise<ConfigText | undefined> {
  const origin = await readOrigin();
  const owner = address.owner ?? origin?.owner;
  if (!owner || !address.repo) {
    throw new InputError(
      '`_extends` names no owner, and there is no `origin` remote to take it from. Use `owner/repo`.',
    );
  }
  const text = await readConfigText(await connect({ owner, repo: address.repo, host: origin?.host }), address);
  return text && { ...text, name: `${owner}/${address.repo}:${address.path}` };
}

/** The config in force: `--config`, else that of the repository on GitHub, else that of the checkout. */
export async function loadSettings(file: string | undefined, repo?: Repository): Promise<LoadedConfig> {
  if (file || !repo) return loadLocalConfig({ file, readExtended });
  const settings = await loadConfig(repo);
  if (settings.problem) throw new InputError(settings.problem);
  return settings;
}

/** `--config`, else the config of the checkout that holds `cwd`. */
export function loadFolderSettings(file: string | undefined, cwd: string): Promise<LoadedConfig> {
  return loadLocalConfig({ file, cwd, readExtended });
}

export async function loadBaseSettings(base: string): Promise<LoadedConfig | undefined> {
  for (const path of configSpellings(DEFAULT_CONFIG_PATH)) {
    const bytes = await git(['show', `${base}:${path}`], undefined, 'latin1');
    if (bytes !== undefined)
      return parseLocalConfig(decodeText(Buffer.from(bytes, 'latin1')), `${base}:${path}`, readExtended);
  }
  return undefined;
}

/** Uses the base branch's config, as the Action does. If that branch has none, uses the checkout's. */
export async function loadBranchSettings(file: string | undefined, base: string): Promise<LoadedConfig> {
  return (file ? undefined : await loadBaseSettings(base)) ?? loadSettings(file);
}
