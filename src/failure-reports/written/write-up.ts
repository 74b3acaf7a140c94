import type { LoadedConfig } from '../../config/schema.js';
import { judgeIssue, reviewCriterion } from '../../issues/index.js';
import type { FailureReport } from '../../model/failure-report.js';
import type { Places } from '../../redact/personal.js';
import { redactThoroughly } from '../../redact/second-pass.js';
import { markdownText } from '../../text/escape.js';
import { clip } from '../../text/text.js';
import { safeReport } from '../filing/receive.js';
import { renderReport } from '../render/body.js';
import { derivedCriteria, draftWritten } from '../render/written-draft.js';
import { labelOf } from '../rules/draft.js';
import { fingerprintOf } from '../rules/fingerprint.js';
import { typeOf, type WrittenKind } from '../rules/written-kind.js';
import { readWrittenReport } from '../rules/written-report.js';

const MIN_CRITERIA = 2;
const LONG_TITLE_CHARS = 120;
/** Leaves room for the criteria and the origin within what `safeReport` keeps. */
const TEXT_CHARS = 45_000;

export interface Writing {
  type?: WrittenKind;
  title?: string;
  body: string;
  /** An agent cannot be asked for a rewrite, so its vague criteria are replaced. */
  byAgent?: boolean;
  /** The file that it was written on. The same words on another file are another report. */
  file?: string;
  /** Markdown. */
  origin: string;
}

function isSound(criterion: string): boolean {
  const { specific, measurable } = reviewCriterion(criterion);
  return specific && measurable;
}

function rewriteAdvice(criterion: string): string {
  const { suggestion = '' } = reviewCriterion(criterion);
  return markdownText(`“${clip(criterion, 80)}” is hard to check. Try this form: ${suggestion}`);
}

/** A report from somebody's own words; `undefined` where there are none. */
export async function writeUp(writing: Writing, places?: Places): Promise<FailureReport | undefined> {
  const given = (await redactThoroughly(writing.title ?? '', places)).trim();
  const body = await redactThoroughly(writing.body, places);
  // A whole paragraph on the command's line is the text, and its first sentence the title.
  const [title, text] = given.length > LONG_TITLE_CHARS ? [undefined, `${given}\n${body}`] : [given, body];
  const written = readWrittenReport(clip(text, TEXT_CHARS), { kind: writing.type, title });
  if (!written.title) return undefined;

  const sound = written.criteria.filter(isSound);
  const added = derivedCriteria(written, isSound).slice(0, Math.max(0, MIN_CRITERIA - sound.length));
  const advice = written.criteria.filter((criterion) => !isSound(criterion)).map(rewriteAdvice);
  const draft = draftWritten(written, {
    // Agents reword a complaint in each session, so only their title counts. New text from a person is a new report.
    fingerprint: fingerprintOf(
      'written',
      typeOf(written.kind),
      written.title.toLowerCase(),
      writing.byAgent ? '' : text.trim().replace(/\s+/g, ' '),
      ...(writing.file ? [writing.file] : []),
    ),
    criteria: [...(writing.byAgent ? sound : written.criteria), ...added],
    advice: writing.byAgent ? [] : advice,
    origin: writing.origin,
  });
  return safeReport({ ...renderReport(draft), enhancement: written.kind === 'enhancement' || undefined });
}

const ON_TITLE_OR_STEPS = /^(?:title-|reproduction)/;

/** What the issue gate would say of a report's title and steps, while its author can still change them. */
export function adviceOn(report: FailureReport, settings: LoadedConfig): string[] {
  // What follows is Proofgate's own text, which must not pass for the author's steps.
  const [body = ''] = report.body.split(/^## Acceptance criteria$/m);
  const { findings } = judgeIssue({ title: report.title, body, labels: [labelOf(report)] }, settings);
  return findings
    .filter(({ rule }) => ON_TITLE_OR_STEPS.test(rule))
    .map(({ description, fix }) => `${description} ${fix}`);
}
