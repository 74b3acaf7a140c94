import { type Document, isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import { InputError, messageOf } from '../model/errors.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { normaliseText } from '../text/text.js';
import { parseYamlDocument } from '../text/yaml.js';
import { explainIssues, type KeyPath, type Mistake } from './explain.js';
import { type Config, configSchema } from './schema.js';

export class ConfigError extends InputError {
  override name = 'ConfigError';
}

type Mapping = Record<string, unknown>;

export interface ConfigFile {
  name: string;
  data: Mapping;
  /** The line of the deepest part of `path` that the file has, and how deep that is. */
  find(path: KeyPath): { line: number; depth: number };
}

const MAX_MISTAKES_SHOWN = 10;

function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function findOffset(document: Document, path: KeyPath): { offset: number; depth: number } {
  let node: unknown = document.contents;
  let found = { offset: 0, depth: 0 };
  for (const step of path) {
    const named = (key: unknown): boolean =>
      isScalar(key) && String(key.value).toLowerCase() === String(step).toLowerCase();
    const pair = isMap(node) ? node.items.find(({ key }) => named(key)) : undefined;
    const anchor = pair?.key ?? (isSeq(node) && typeof step === 'number' ? node.items[step] : undefined);
    if (!isNode(anchor)) break;
    found = { offset: anchor.range?.[0] ?? 0, depth: found.depth + 1 };
    node = pair ? pair.value : anchor;
  }
  return found;
}

export function readConfigFile(text: string, name: string): ConfigFile {
  if (Buffer.byteLength(text) > CONFIG_LIMIT.bytes) {
    throw new ConfigError(`${name} is over the limit of ${CONFIG_LIMIT.label}.`);
  }
  const lineCounter = new LineCounter();
  const document = parseYamlDocument(normaliseText(text), { lineCounter, merge: true });
  const [error] = document.errors;
  if (error) throw new ConfigError(`${name}:${lineCounter.linePos(error.pos[0]).line}: broken YAML: ${error.message}`);
  let data: unknown;
  try {
    // A key with nothing under it, as when its lines are commented out, means "not set".
    data = document.toJS({ reviver: (_key, value) => value ?? undefined }) ?? {};
  } catch (cause) {
    throw new ConfigError(`${name}: broken YAML: ${messageOf(cause)}`);
  }
  if (!isMapping(data)) throw new ConfigError(`${name}:1: expected a mapping of keys to values.`);
  const find = (path: KeyPath): { line: number; depth: number } => {
    const { offset, depth } = findOffset(document, path);
    return { line: lineCounter.linePos(offset).line, depth };
  };
  return { name, data, find };
}

/** As in Probot: mappings merge deeply and lists are joined. */
function overlay(base: unknown, over: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  if (!isMapping(base) || !isMapping(over)) return over ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(over)]);
  return Object.fromEntries([...keys].map((key) => [key, overlay(base[key], over[key])]));
}

/** Joined lists shift their indexes, so this finds the file, and the index in it, that a merged path stands for. */
function originOf(path: KeyPath, baseFirst: ConfigFile[]): { file: ConfigFile; path: KeyPath } | undefined {
  const listDepth = path.findIndex((step) => typeof step === 'number');
  if (listDepth === -1) {
    const file = baseFirst.toSorted((a, b) => a.find(path).depth - b.find(path).depth).at(-1);
    return file && { file, path };
  }
  let index = Number(path[listDepth]);
  for (const file of baseFirst) {
    const list = path
      .slice(0, listDepth)
      .reduce<unknown>((node, step) => (isMapping(node) ? node[String(step)] : undefined), file.data);
    const length = Array.isArray(list) ? list.length : 0;
    if (index < length) return { file, path: path.with(listDepth, index) };
    index -= length;
  }
  return originOf(path.slice(0, listDepth), baseFirst);
}

function describe({ path, message }: Mistake, baseFirst: ConfigFile[]): string {
  const origin = originOf(path, baseFirst);
  const key = (origin?.path ?? path)
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
  return `${origin ? `${origin.file.name}:${origin.file.find(origin.path).line}: ` : ''}\`${key}\`: ${message}`;
}

/** Validates a file together with those that it extends, given from the most basic to the most specific. */
export function validateConfig(baseFirst: ConfigFile[]): Config {
  const parsed = configSchema.safeParse(baseFirst.map(({ data }) => data).reduce<unknown>(overlay, {}));
  if (parsed.success) return parsed.data;
  const mistakes = explainIssues(parsed.error.issues).slice(0, MAX_MISTAKES_SHOWN);
  throw new ConfigError(mistakes.map((mistake) => describe(mistake, baseFirst)).join('\n'));
}

/**
 * @example
 * parseConfig('issues:\n  threshold: 7').issues.threshold // 7
 */
export function parseConfig(text: string, name = 'proofgate.yml'): Config {
  return validateConfig([readConfigFile(text, name)]);
}
