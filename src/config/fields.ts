import * as z from 'zod';
import { globProblem } from './globs.js';
import { regexProblem } from './patterns.js';

const lowerCased = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);

/** An enum that takes any letter case. */
export function choice<const T extends readonly [string, ...string[]]>(values: T): z.ZodType<T[number]> {
  return z.preprocess(lowerCased, z.enum(values));
}

function checkedString(problemOf: (value: string) => string | undefined): z.ZodString {
  return z
    .string()
    .min(1)
    .max(500)
    .superRefine((value, context) => {
      const message = problemOf(value);
      if (message) context.addIssue({ code: 'custom', message });
    });
}

export const glob = checkedString(globProblem);
export const regex = checkedString(regexProblem);
export const text = z.string().trim().min(1);
export const labelName = text.max(50);
export const identifier = z.preprocess(
  lowerCased,
  z.string().regex(/^[a-z][a-z0-9-]{0,38}$/, 'use letters, digits and hyphens, starting with a letter (39 at most)'),
);
