import { ConfigError, type ConfigFile, readConfigFile, validateConfig } from './parse.js';
import type { LoadedConfig } from './schema.js';

export interface ConfigAddress {
  owner?: string;
  repo?: string;
  path: string;
}

export interface ConfigText {
  /** How results and errors name it. */
  name: string;
  text: string;
  address: ConfigAddress;
}

const EXTENDS = /^(?:([\w-]+)\/)?([\w.-]+)(?::([\w./-]+\.ya?ml))?$/i;
const MAX_EXTENDS_DEPTH = 5;

const SOURCE_SEPARATOR = ', extending ';

/** The names of the files that a config was read from. */
export const filesOf = ({ source }: LoadedConfig): string[] => source.split(SOURCE_SEPARATOR);

/** Follows `_extends` from the first file, then validates the whole. `read` gives `undefined` for a missing file. */
export async function resolveConfig(
  first: ConfigText,
  read: (address: ConfigAddress) => Promise<ConfigText | undefined>,
): Promise<LoadedConfig> {
  const files: ConfigFile[] = [];
  for (let current = first; ; ) {
    const file = readConfigFile(current.text, current.name);
    files.push(file);
    const reference = file.data._extends;
    if (reference === undefined) break;
    const mistake = (message: string): ConfigError =>
      new ConfigError(`${file.name}:${file.find(['_extends']).line}: \`_extends\`: ${message}`);
    const match = typeof reference === 'string' ? EXTENDS.exec(reference.trim()) : null;
    if (!match) throw mistake('expected `[owner/]repo[:path]`.');
    const { owner, path } = current.address;
    const next = await read({ owner: match[1] ?? owner, repo: match[2], path: match[3] ?? path });
    if (!next) throw mistake(`${reference} has no such file, or the token cannot read it.`);
    if (files.some(({ name }) => name === next.name)) throw mistake(`${next.name} extends itself.`);
    if (files.length > MAX_EXTENDS_DEPTH) throw mistake(`a chain may be ${MAX_EXTENDS_DEPTH} files deep at most.`);
    current = next;
  }
  return { config: validateConfig(files.toReversed()), source: files.map(({ name }) => name).join(SOURCE_SEPARATOR) };
}
