import * as z from 'zod';
import type { Shrinker } from '../syntax/json.js';

/** Producers write `null`, or the wrong type, for what they do not know. */
function maybe<T extends z.ZodType>(schema: T): z.ZodCatch<z.ZodOptional<T>> {
  return schema.optional().catch(undefined);
}

const text = maybe(z.string());
const index = maybe(z.int().nonnegative());
const message = z.lazy(() =>
  maybe(z.object({ text, markdown: text, id: text, arguments: maybe(z.array(z.unknown())) })),
);
const messageStrings = z.lazy(() => maybe(z.record(z.string(), message)));
const configuration = z.lazy(() => maybe(z.object({ level: text })));
const ruleReference = z.lazy(() =>
  maybe(z.object({ id: text, index, toolComponent: maybe(z.object({ index, name: text })) })),
);
const artifactLocation = z.lazy(() => maybe(z.object({ uri: text, uriBaseId: text, index })));

const rule = z.lazy(() =>
  z.object({ id: text, defaultConfiguration: configuration, shortDescription: message, messageStrings }),
);
const component = z.lazy(() =>
  z.object({ name: text, rules: maybe(z.array(rule)), globalMessageStrings: messageStrings }),
);

const result = z.lazy(() =>
  z.object({
    ruleId: text,
    ruleIndex: index,
    rule: ruleReference,
    kind: text,
    level: z.string().nullish(),
    message,
    baselineState: text,
    suppressions: maybe(z.array(z.object({ status: text }))),
    provenance: maybe(z.object({ invocationIndex: index })),
    locations: maybe(
      z.array(
        z.object({
          physicalLocation: maybe(z.object({ artifactLocation, region: maybe(z.object({ startLine: index })) })),
        }),
      ),
    ),
  }),
);

const invocation = z.lazy(() =>
  z.object({
    executionSuccessful: z.boolean().nullish(),
    toolExecutionNotifications: maybe(z.array(z.object({ level: text, message }))),
    ruleConfigurationOverrides: maybe(z.array(z.object({ descriptor: ruleReference, configuration }))),
  }),
);

const run = z.lazy(() =>
  z.object({
    tool: maybe(z.object({ driver: maybe(component), extensions: maybe(z.array(component)) })),
    invocations: z.array(invocation).nullish(),
    originalUriBaseIds: maybe(z.record(z.string(), artifactLocation)),
    artifacts: maybe(z.array(z.object({ location: artifactLocation }))),
    results: z.array(result).nullish(),
  }),
);

export const sarifLog = z.lazy(() => z.object({ runs: z.array(run).nullish() }));

export type WrittenRun = z.output<typeof run>;
export type Result = z.output<typeof result>;
export type Rule = z.output<typeof rule>;
export type Component = z.output<typeof component>;
export type RuleReference = z.output<typeof ruleReference>;

/** Code flows, snippets and fixes are most of a large log, so each result drops them as soon as it is read. */
export const SARIF_RESULTS: Shrinker = {
  path: '$.runs.*.results.*',
  shrink: (value) => result.safeParse(value).data ?? value,
};
