import * as z from 'zod';
import { nearest } from './nearest.js';
import { configSchema } from './schema.js';

export type KeyPath = PropertyKey[];

export interface Mistake {
  path: KeyPath;
  message: string;
}

type JsonSchema = z.core.JSONSchema.JSONSchema;

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'a mapping of keys to values',
  record: 'a mapping of keys to values',
  string: 'text',
};

export function configJsonSchema(): JsonSchema {
  return z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' });
}

function keysAt(node: unknown, path: KeyPath): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const schema = node as JsonSchema;
  if (schema.anyOf) return schema.anyOf.flatMap((option) => keysAt(option, path));
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(schema.properties ?? {});
  const child = typeof step === 'number' ? schema.items : schema.properties?.[String(step)];
  return keysAt(child ?? schema.additionalProperties, rest);
}

/** Where else a key is valid, for one that is spelled right but indented wrong. */
function homeOf(key: string, root: JsonSchema): string | undefined {
  if (keysAt(root, []).includes(key)) return 'at the top level';
  const section = keysAt(root, []).find((name) => keysAt(root, [name]).includes(key));
  return section && `under \`${section}\``;
}

function unknownKey(key: string, parent: KeyPath, root: JsonSchema): Mistake {
  const valid = keysAt(root, parent);
  const guess = nearest(key, valid);
  const home = homeOf(key, root);
  let advice = `The keys here are ${valid.join(', ')}.`;
  if (guess) advice = `Did you mean \`${guess}\`?`;
  else if (home) advice = `It belongs ${home}.`;
  return { path: [...parent, key], message: `unknown key. ${advice}` };
}

function explain(issue: z.core.$ZodIssue, parent: KeyPath, root: JsonSchema): Mistake[] {
  const path = [...parent, ...issue.path];
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => unknownKey(key, path, root));
    case 'invalid_type':
      return [{ path, message: `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}.` }];
    case 'invalid_value':
      return [{ path, message: `expected one of ${issue.values.map(String).join(', ')}.` }];
    case 'invalid_key':
      return issue.issues.flatMap((inner) => explain(inner, path, root));
    case 'invalid_union': {
      const fitsShape = (issues: z.core.$ZodIssue[]): boolean =>
        issues.some((inner) => inner.path.length > 0 || !['invalid_type', 'invalid_value'].includes(inner.code));
      const meant = issue.errors.find(fitsShape);
      if (meant) return meant.flatMap((inner) => explain(inner, path, root));
      const options = issue.errors.flat().flatMap((inner) => explain(inner, path, root));
      return [{ path, message: `expected ${options.map(({ message }) => message.slice(9, -1)).join(', or ')}.` }];
    }
    default:
      return [{ path, message: issue.message.replace(/(?<![.?])$/, '.') }];
  }
}

export function explainIssues(issues: z.core.$ZodIssue[]): Mistake[] {
  const root = configJsonSchema();
  return issues.flatMap((issue) => explain(issue, [], root));
}
