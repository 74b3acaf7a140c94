import * as z from 'zod';
import { objectOr } from '../../model/api-shapes.js';
import { InputError } from '../../model/errors.js';

// The readers wrap their schemas in `z.lazy`: building them all would slow every start of the Action.

/** A list whose first entry has this shape, which is enough to tell a format. */
export function startsWith(shape: z.ZodRawShape): z.ZodType {
  return z.tuple([z.object(shape)], z.unknown());
}

/** For an object whose keys are paths or names. */
export function firstValue(json: unknown): unknown {
  return Object.values(objectOr(json))[0];
}

/** For a detail that tools leave out, or write as `null` or in a type of their own. */
export function lenient<Value>(shape: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return shape.optional().catch(undefined);
}

export function parseShape<Value>(shape: z.ZodType<Value>, json: unknown, tool: string): Value {
  const result = shape.safeParse(json);
  if (result.success) return result.data;
  throw new InputError(`The JSON of ${tool} is invalid at \`${result.error.issues[0]?.path.join('.')}\`.`);
}
