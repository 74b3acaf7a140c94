import type { Config } from '../../config/schema.js';
import type { IssueKind, IssueState } from '../../model/issue-result.js';
import { asksFor, demandedInfo, missingFrom, missingInfo, questionTexts } from './asks/asks.js';
import type { AskContext } from './asks/report.js';
import type { Ruling } from './maintainer-labels.js';
import { namesSomething } from './planned-work.js';

export interface IssueStanding {
  kind: IssueKind;
  score: number;
  threshold?: number;
  isSecurity: boolean;
  /** A maintainer wrote it, or has taken the questions back. */
  asksNothing: boolean;
  ruling?: Ruling;
}

export interface Verdict {
  state: IssueState;
  asks: string[];
}

/** Asking for steps would be asking for an exploit in public. */
const SECURITY_QUESTION = 'Which part of the project, and which version, does this concern?';
/** How many specific words a bug needs if it has steps but no expected result, and if it has only prose. */
const WORDS_TO_TRY = { steps: 30, prose: 12 };

/** Whether someone else could reproduce the bug and recognise it. */
function canBeTried({ report, facts }: AskContext): boolean {
  const { hasRecipe, saysWhatWasDone, saysWhatHappened, expected, quotesOutput, names, links, words } = report;
  const isRecognisable = expected || quotesOutput;
  if (report.hasCode) return isRecognisable || facts.actual !== undefined || (saysWhatHappened && names);
  if (hasRecipe)
    return (
      (saysWhatHappened || report.tellsFailure) &&
      (isRecognisable || links.length + facts.images > 0 || words >= WORDS_TO_TRY.steps)
    );
  return saysWhatWasDone && isRecognisable && names && words >= WORDS_TO_TRY.prose;
}

function verdictWithoutRuling(issue: AskContext, standing: IssueStanding, config: Config): Verdict {
  const { kind, score, threshold, isSecurity, asksNothing } = standing;
  const scoresEnough = threshold !== undefined && score >= threshold && (kind === 'bug' || namesSomething(issue.facts));
  const mayAsk = (kind === 'bug' || kind === 'work') && !asksNothing;
  const missing = mayAsk && !scoresEnough ? missingInfo(issue) : [];
  if (isSecurity && missing.length > 0) return { state: 'needs-info', asks: [SECURITY_QUESTION] };
  const asks = questionTexts([...(mayAsk && !isSecurity ? demandedInfo(issue, config) : []), ...missing]);
  if (asks.length > 0) return { state: 'needs-info', asks };
  const isReady = threshold === undefined ? canBeTried(issue) : scoresEnough;
  return { state: isReady ? 'ready' : 'needs-refinement', asks };
}

export function verdictOn(issue: AskContext, standing: IssueStanding, config: Config): Verdict {
  const { ruling, isSecurity } = standing;
  const verdict = verdictWithoutRuling(issue, standing, config);
  if (!ruling || ruling.state === verdict.state) return verdict;
  if (ruling.state !== 'needs-info') return { state: ruling.state, asks: [] };
  const lacking = isSecurity || !issue.facts.isBug ? [] : asksFor(missingFrom(issue), issue);
  const asked = `A maintainer has labelled this \`${ruling.label}\`. Could you add what they asked for?`;
  return { state: 'needs-info', asks: [asked, ...questionTexts(lacking)] };
}
