import { codeBlock, inlineCode, markdownText } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import type { Incident } from '../rules/detection/detect.js';
import { isMisuse } from '../rules/detection/ownership.js';
import type { ReportDraft } from '../rules/draft.js';
import type { Completion, Failure, SessionOrigin } from '../rules/events.js';
import { agentOf, howOften, quoted, quotedError, subjectOf, titleOf, whyTheRepository } from './incident-words.js';

type Content = Omit<ReportDraft, 'origin' | 'fingerprint'>;

const MAX_EXAMPLES = 3;
const MAX_COMPANIONS = 8;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function ending({ exitCode, headline }: Failure): string {
  const exit = exitCode === undefined ? 'fails' : `exits with code ${exitCode}`;
  return headline ? `${exit}: ${quotedError(headline)}` : `${exit} and gives no reason`;
}

function passes(failure: Failure): string {
  if (!failure.command) return `Confirm that a call of ${subjectOf(failure)} returns its result`;
  const manner = failure.command.includes(' | ') ? 'without the pipe' : 'as shown above';
  return `Confirm that ${subjectOf(failure)}, run ${manner}, exits with code 0`;
}

function criteriaFor(failure: Failure, folder?: string): string[] {
  const { headline, program } = failure;
  // The usual criterion asks for a fresh clone, which has no leftover files and so would always pass.
  if (folder)
    return [
      passes(failure),
      `Run ${subjectOf(failure)} while ${inlineCode(folder)} holds old files, and see 0 errors that name it`,
    ];
  return [
    passes(failure),
    headline
      ? `${failure.command ? 'Run' : 'Call'} ${subjectOf(failure)} 3 times in a fresh clone, and see no line with ${quotedError(headline)}`
      : `Print at least 1 line that names the cause whenever ${inlineCode(program)} fails`,
  ];
}

function whereNamed({ mention }: Incident): string | undefined {
  return mention && `It is named in ${inlineCode(`${mention.file}:${mention.line}`)}:\n\n${codeBlock(mention.text)}`;
}

function description(incident: Incident): string {
  const { failure } = incident;
  const manner = failure.hook ? 'failed' : 'failed in the same way';
  const sentences = [`${capitalised(subjectOf(failure))} ${manner} ${howOften(incident)}.`, whyTheRepository(incident)];
  return paragraphs(sentences.filter(Boolean).join(' '), whereNamed(incident));
}

function output({ failure: { error, summary, headline = '' }, companions = [] }: Incident): string {
  const others = [...new Set([headline, ...companions])].filter((line) => !error.includes(line));
  return paragraphs(
    error && codeBlock(error),
    summary && !error.includes(summary) && `The test runner's summary: ${quoted(summary)}`,
    others.length > 0 && `These errors came too:\n\n${codeBlock(others.slice(0, MAX_COMPANIONS).join('\n'))}`,
  );
}

function misuseDraft(incident: Incident, command: string): Content {
  const { failure, mention } = incident;
  const subject = subjectOf(failure);
  const place = mention ? inlineCode(`${mention.file}:${mention.line}`) : '`README.md` or `AGENTS.md`';
  return {
    type: 'ux-friction',
    title: titleOf(failure),
    sections: {
      'What was tried': codeBlock(command, 'sh'),
      'What happened': output(incident),
      'The friction': paragraphs(
        `${capitalised(subject)} refused this form of the command ${howOften(incident)}.`,
        whereNamed(incident),
      ),
    },
    criteria: [
      `Document the accepted form of ${subject} in ${place}, with 1 example`,
      `Confirm that the documented example of ${subject} exits with code 0`,
    ],
  };
}

function bugDraft(incident: Incident, origin: SessionOrigin): Content {
  const { failure, folder } = incident;
  const { command, hook } = failure;
  if (command && !hook && isMisuse(failure)) return misuseDraft(incident, command);
  const step = hook
    ? `Let it run its ${markdownText(hook)} hook`
    : command
      ? 'Run'
      : `Have it call ${subjectOf(failure)}`;
  const state = folder ? `, with old files in ${inlineCode(folder)}` : '';
  const action = command ? `${step}:\n\n${codeBlock(command, 'sh').replace(/^/gm, '   ')}` : `${step}.`;
  const sections = {
    Description: description(incident),
    'Steps to reproduce': `1. Start ${markdownText(origin.agent)} in a clone of this repository${state}.\n2. ${action}`,
    Expected: command || hook ? `The ${hook ? 'hook' : 'command'} exits with code 0.` : 'The call returns a result.',
    Actual: `It ${ending(failure)}`,
    'Error details': output(incident),
    Environment: bullets([
      `Agent: ${agentOf(origin)}`,
      ...(origin.platform ? [`Platform: ${markdownText(origin.platform)}`] : []),
    ]),
  };
  return { type: 'bug', title: titleOf(failure, folder), sections, criteria: criteriaFor(failure, folder) };
}

function toolDraft(incident: Incident): Content {
  const first = incident.failure;
  const failures = incident.encounters.map(({ failure }) => failure);
  const examples = [...new Map(failures.map((failure) => [failure.signature, failure])).values()].slice(
    0,
    MAX_EXAMPLES,
  );
  return {
    type: 'ux-friction',
    title: `${first.tool} tool keeps failing: ${first.headline ?? first.program}`,
    sections: {
      'What was tried': bullets(
        examples.map((failure) => (failure.command ? inlineCode(failure.command) : subjectOf(failure))),
      ),
      'What happened': paragraphs(...examples.map(({ error }) => error && codeBlock(error))),
      'The friction': `The ${inlineCode(first.tool)} tool failed ${howOften(incident)}.`,
    },
    criteria: [...new Set([...examples.map(passes), ...criteriaFor(first)])],
  };
}

function completionDraft(incident: Incident, { kind, claim = '' }: Completion): Content {
  const { failure, encounters } = incident;
  const isTask = kind === 'task-done';
  const again = encounters.length > 1 ? ` That happened ${howOften(incident)}.` : '';
  return {
    type: 'unmet-outcome',
    title: `Reported as done while ${titleOf(failure)}`,
    sections: {
      'The goal': isTask ? markdownText(claim) : undefined,
      'What happened': isTask
        ? 'The agent marked this task as done.'
        : `The agent's last message claimed success: “${markdownText(claim)}”`,
      'The gap': `Its last run of ${subjectOf(failure)} had failed, and it did not say so at the end.${again}`,
      'The signal': paragraphs(failure.command && codeBlock(failure.command, 'sh'), output(incident)),
    },
    criteria: criteriaFor(failure),
  };
}

export function contentOf(incident: Incident, origin: SessionOrigin): Content {
  if (incident.completion) return completionDraft(incident, incident.completion);
  return incident.kind === 'same-tool' ? toolDraft(incident) : bugDraft(incident, origin);
}
