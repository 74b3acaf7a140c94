import * as z from 'zod';
import { identifier, labelName, text } from '../fields.js';
import { nearest } from '../nearest.js';

/** Every flow has these, and they can be reached from any stage. */
export const SIDE_STAGES = ['blocked', 'cancelled'];

const gate = z.strictObject({
  score: z.int().min(1).max(10).optional().describe('The least rubric score'),
  sections: z.array(text).default([]).describe('Headings that must be filled in'),
  'no-blockers': z.boolean().default(false).describe('Every issue that it depends on is closed'),
  'sub-issues-closed': z.boolean().default(false),
  approval: z.boolean().default(false).describe('`/approve` from someone with write access who is not the author'),
});

const flow = z
  .strictObject({
    labels: z.array(labelName).optional().describe("Labels that choose this flow; by default, the flow's name"),
    stages: z
      .array(identifier)
      .min(2, 'a flow needs two stages or more')
      .default(['backlog', 'ready', 'in-progress', 'in-review', 'done']),
    gates: z.record(identifier, gate).default({}).describe('What an issue needs to enter each stage'),
  })
  .superRefine(({ stages, gates }, context) => {
    const refuse = (path: PropertyKey[], message: string): void => context.addIssue({ code: 'custom', path, message });
    stages.forEach((stage, at) => {
      if (stages.indexOf(stage) < at) refuse(['stages', at], `the stage \`${stage}\` is repeated`);
      if (SIDE_STAGES.includes(stage))
        refuse(['stages', at], `\`${stage}\` can be reached from any stage, so leave it out`);
    });
    for (const stage of Object.keys(gates).filter((name) => !stages.includes(name))) {
      const guess = nearest(stage, stages);
      refuse(
        ['gates', stage],
        `unknown stage \`${stage}\`. ${guess ? `Did you mean \`${guess}\`?` : `This flow has ${stages.join(', ')}`}`,
      );
    }
  });

export type Flow = z.output<typeof flow>;
export type StageGate = z.output<typeof gate>;

export const planningSection = z
  .strictObject({
    dependencies: z.boolean().default(false).describe('Keep the `blocked` label in step with what an issue depends on'),
    flows: z
      .record(identifier, flow)
      .default({})
      .describe('Stage flows; the one named `default` takes all other issues'),
    completion: z.boolean().default(false).describe('Flag an issue that is closed with work left'),
    changelog: z.boolean().default(false).describe('Offer a changelog line and a commit subject on approval'),
  })
  .prefault({})
  .describe("Gates across an issue's life");
