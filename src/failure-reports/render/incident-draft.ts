import { codeBlock, inlineCode, markdownText } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { clip, plural } from '../../text/text.js';
import type { FalseCompletion, Incident, Repetition } from '../rules/detection/detect.js';
import { normalise } from '../rules/detection/error-text.js';
import { type Draft, shortTitle } from '../rules/draft.js';
import type { Failure, Origin } from '../rules/events.js';
import { fingerprintOf } from '../rules/fingerprint.js';

type Content = Omit<Draft, 'origin'>;

const MAX_EXAMPLES = 3;
const QUOTE_CHARS = 100;
/** The tool works, but not in the way that the agent kept expecting. */
const MISUSE =
  /^usage:|unknown (?:flag|option|argument|command)|unrecognized (?:option|argument)|unexpected argument|missing script/i;

const times = (count: number): string => ['once', 'twice'][count - 1] ?? `${count} times`;
const quoted = (text: string): string => inlineCode(clip(text, QUOTE_CHARS));
const subjectOf = ({ command, program, tool }: Failure): string =>
  command ? inlineCode(program) : `the ${inlineCode(tool)} tool`;
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function ending({ exitCode, headline }: Failure): string {
  const exit = exitCode === undefined ? 'fails' : `exits with code ${exitCode}`;
  return headline ? `${exit}: ${quoted(headline)}` : `${exit} and gives no reason`;
}

function passes(failure: Failure): string {
  return failure.command
    ? `Confirm that ${subjectOf(failure)}, run as shown above, exits with code 0`
    : `Confirm that a call of ${subjectOf(failure)} returns its result`;
}

function criteriaFor(failure: Failure): string[] {
  const { headline, program } = failure;
  return [
    passes(failure),
    headline
      ? `${failure.command ? 'Run' : 'Call'} ${subjectOf(failure)} 3 times in a fresh clone, and see no line with ${quoted(headline)}`
      : `Print at least 1 line that names the cause whenever ${inlineCode(program)} fails`,
  ];
}

function titleOf({ program, headline, command, exitCode }: Failure): string {
  const name = command ? program : `${program} tool`;
  const reason = headline
    ?.replace(/^(?:error|fatal):? +/i, '')
    .replace(/(?<![\w:/.])~?(?:\/[^\s/]+){2,}\//g, '…/')
    .replace(/:$/, '');
  return reason
    ? `${name} fails: ${reason}`
    : `${name} fails${exitCode ? ` with exit code ${exitCode}` : ''} and no message`;
}

function bugDraft({ kind, key, failures, elsewhere }: Repetition, origin: Origin): Content {
  // The shortest command has the least in it that is beside the point.
  const failure = failures.reduce((best, next) =>
    (next.command?.length ?? 0) < (best.command?.length ?? 0) ? next : best,
  );
  const often = `${times(failures.length)} in one agent session${elsewhere > 0 ? ` and ${times(elsewhere)} in others` : ''}`;
  const causes = {
    'cannot-start': 'A program that it needs could not be started.',
    'unknown-skill': 'The skill or agent that was asked for is not installed.',
    'server-down': 'A server that it needs did not answer.',
  };
  const cause = kind === 'broken-tooling' && failure.breakage ? ` ${causes[failure.breakage]}` : '';
  const action = failure.command
    ? `Run:\n\n${codeBlock(failure.command, 'sh').replace(/^/gm, '   ')}`
    : `Have it call ${subjectOf(failure)}.`;
  const base = { title: titleOf(failure), fingerprint: fingerprintOf('failure', key) };
  const description = `${capitalised(subjectOf(failure))} failed in the same way ${often}.${cause}`;
  if (failure.command && MISUSE.test(failure.headline ?? '')) {
    const sections = {
      'What was tried': codeBlock(failure.command, 'sh'),
      'What happened': codeBlock(failure.error),
      'The friction': `${description} It does not accept the form that the agent kept using.`,
    };
    const documented = `Document the accepted form of ${subjectOf(failure)} in \`README.md\` or \`AGENTS.md\`, with 1 example`;
    return {
      ...base,
      type: 'ux-friction',
      sections,
      criteria: [documented, `Confirm that the documented example of ${subjectOf(failure)} exits with code 0`],
    };
  }
  const sections = {
    Description: description,
    'Steps to reproduce': `1. Start ${markdownText(origin.agent)} in a clone of this repository.\n2. ${action}`,
    Expected: failure.command ? 'The command exits with code 0.' : 'The call returns a result.',
    Actual: `It ${ending(failure)}`,
    'Error details': failure.error && codeBlock(failure.error),
    Environment: bullets([
      `Agent: ${agentOf(origin)}`,
      ...(origin.platform ? [`Platform: ${markdownText(origin.platform)}`] : []),
    ]),
  };
  return { ...base, type: 'bug', sections, criteria: criteriaFor(failure) };
}

function toolDraft({ key, failures }: Repetition): Content {
  const [first] = failures;
  const examples = [...new Map(failures.map((failure) => [failure.signature, failure])).values()].slice(
    0,
    MAX_EXAMPLES,
  );
  return {
    type: 'ux-friction',
    title: `${first.tool} tool keeps failing: ${first.headline ?? first.program}`,
    fingerprint: fingerprintOf('tool', key),
    sections: {
      'What was tried': bullets(
        examples.map((failure) => (failure.command ? inlineCode(failure.command) : subjectOf(failure))),
      ),
      'What happened': paragraphs(...examples.map(({ error }) => error && codeBlock(error))),
      'The friction': `${plural(failures.length, 'call')} of the ${inlineCode(first.tool)} tool failed in one agent session.`,
    },
    criteria: [...new Set([...examples.map(passes), ...criteriaFor(first)])],
  };
}

function completionDraft({ completion, failure }: FalseCompletion): Content {
  const { kind, claim = '', admission = '' } = completion;
  const isTask = kind === 'task-done';
  const said = `“${markdownText(claim)}”`;
  const base = { type: 'unmet-outcome' as const };
  const sections = {
    'The goal': isTask ? markdownText(claim) : undefined,
    'What happened': isTask
      ? 'The agent marked this task as done.'
      : `The agent's last message claimed success: ${said}`,
  };
  if (failure) {
    return {
      ...base,
      title: `Reported as done while ${titleOf(failure)}`,
      // Shared with the plain report of this failure, so that one fault is one issue.
      fingerprint: fingerprintOf('failure', failure.signature),
      sections: {
        ...sections,
        'The gap': `Its last run of ${subjectOf(failure)} had failed, and it changed nothing after that.`,
        'The signal': paragraphs(
          failure.command && codeBlock(failure.command, 'sh'),
          failure.error && codeBlock(failure.error),
        ),
      },
      criteria: criteriaFor(failure),
    };
  }
  return {
    ...base,
    title: `Reported as done but unfinished: ${isTask ? claim : admission}`,
    fingerprint: fingerprintOf('completion', normalise(isTask ? claim : admission)),
    sections: {
      ...sections,
      'The gap': 'Its own words say that the work did not succeed.',
      'The signal': `> ${markdownText(admission)}`,
    },
    criteria: [
      `Add 1 test or command that fails while this holds: ${quoted(admission)}`,
      'Confirm that the new test or command exits with code 0 on the default branch',
    ],
  };
}

const agentOf = ({ agent, version }: Origin): string => markdownText(clip(`${agent} ${version ?? ''}`, 60));

/** Says only what was observed. `today` stands in where the session has no date of its own. */
export function draftIncident(incident: Incident, origin: Origin, today: string): Draft {
  const content =
    incident.kind === 'false-completion'
      ? completionDraft(incident)
      : incident.kind === 'same-tool'
        ? toolDraft(incident)
        : bugDraft(incident, origin);
  const date = /^\d{4}-\d\d-\d\d/.exec(origin.at ?? '')?.[0] ?? today;
  return {
    ...content,
    title: shortTitle(content.title),
    origin: `Reported automatically by Proofgate from a session of ${agentOf(origin)} on ${date}.`,
  };
}
