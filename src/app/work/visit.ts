import { randomUUID } from 'node:crypto';
import type { GateContext } from '../../github/context.js';
import type { Repository } from '../../github/repository.js';
import { hasLabel, type NumberedIssue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import { toTrendIssue } from '../../model/trends.js';
import { type IssueText, noteBotLabels, saveIssues } from '../../store/issues.js';
import { unfiledReports } from '../../store/reports.js';
import type { StoredRepository } from '../../store/repositories.js';
import { saveVerdict } from '../../store/scores.js';
import { type AppTask, type RepositoryReference, toIssueText, toJob } from '../jobs.js';
import { FIRST_OF_LABELS, indexJob } from '../research.js';
import type { Services } from '../services.js';

const FIELDS = ['number', 'title', 'body', 'state', 'stateReason', 'updatedAt'] as const;

/** A made-up `opened` event for an issue that the App has filed, so that it is scored even if the webhook is lost. */
const FILED = {
  name: 'issues',
  action: 'opened',
  isPullRequest: false,
  sender: { login: 'proofgate', isBot: true },
} as const;

/** What a job needs to work on one repository. */
export interface Visit {
  services: Services;
  stored: StoredRepository;
  repo: Repository;
  /** When the latest of its events came. */
  asOf: number;
  /** How many of its attempts have failed. */
  failures: number;
}

export function referenceTo({ id, name, installationId }: StoredRepository): RepositoryReference {
  return { id, name, installationId };
}

/** `saved` is the text that this job has stored already. */
export async function gateContext({ services, stored, repo, asOf }: Visit, saved?: IssueText): Promise<GateContext> {
  const { db, configs, research, queue } = services;
  const repository = referenceTo(stored);
  const later = (task: AppTask): Promise<void> => queue.add([toJob(randomUUID(), task)]);
  const context = {
    repo,
    settings: await configs.of(stored, repo, asOf),
    research: research.sourceFor(stored, repo, () => queue.add([indexJob(stored, FIRST_OF_LABELS)])),
    templates: () => services.templates.of(stored, repo),
    exclusive: true,
    async onScored(issue: NumberedIssue, result: IssueResult) {
      const text = toIssueText(issue);
      if (FIELDS.some((field) => text[field] !== saved?.[field])) await saveIssues(db, stored.id, [text]);
      // Labels are noted as the App's before they are set. If the webhook were lost, they would count as a person's.
      const toBeSet = result.suggestedLabels?.filter((label) => !hasLabel(issue.labels, label));
      await noteBotLabels(db, stored.id, issue.number, toBeSet ?? []);
      await saveVerdict(db, stored.id, issue.number, toTrendIssue(issue, result));
    },
    defer: (number: number) => later({ kind: 'refresh', repository, number }),
    scoreLater: (number: number) => later({ kind: 'issue', repository, number, event: { ...FILED, number } }),
    unfiledReports: () => unfiledReports(db, stored.id),
  };
  return context;
}
