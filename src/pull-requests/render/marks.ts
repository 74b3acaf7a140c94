import type { Severity } from '../../model/finding.js';
import type { ProofOutcome } from '../../model/proof.js';
import type { Claim, EvidenceStatus, ReviewerVerdict } from '../../model/pull-request-result.js';
import type { Palette } from '../../text/terminal.js';

type Status = Severity | EvidenceStatus | Claim['status'] | ProofOutcome | ReviewerVerdict['verdict'];

const GOOD = { mark: '✅', colour: 'green' } as const;
const BAD = { mark: '❌', colour: 'red' } as const;
const DOUBTFUL = { mark: '⚠️', colour: 'yellow' } as const;
const UNKNOWN = { mark: '🟡', colour: 'yellow' } as const;
const NEUTRAL = { mark: '➖', colour: 'dim' } as const;

/** How each status looks: a mark in Markdown, a colour in a terminal. Its word always stands beside it. */
export const LOOKS = {
  CRITICAL: BAD,
  WARNING: DOUBTFUL,
  INFO: { mark: 'ℹ️', colour: 'cyan' },

  verified: GOOD,
  stated: { mark: '📝', colour: 'green' },
  waived: { mark: '⏭️', colour: 'cyan' },
  pending: { mark: '⏳', colour: 'yellow' },
  missing: DOUBTFUL,
  contradicted: BAD,
  'not-applicable': NEUTRAL,
  unconfirmed: UNKNOWN,

  proven: GOOD,
  'passes-without-change': DOUBTFUL,
  fails: BAD,
  inconclusive: UNKNOWN,
  'no-tests': NEUTRAL,

  approved: GOOD,
  rejected: BAD,
  commented: { mark: '💬', colour: 'cyan' },
} as const satisfies Record<Status, { mark: string; colour: keyof Palette }>;

/** A line of plain text, in which backticks mark code. Both renderers show it. */
export interface StatusLine {
  status: Status;
  text: string;
}

export const marked = ({ status, text }: StatusLine): string => `${LOOKS[status].mark} ${text}`;
