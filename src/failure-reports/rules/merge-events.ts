import type { AgentEvent, Failure } from './events.js';

const isFailure = (event: AgentEvent): event is Failure => event.kind === 'failure';
const isTurnEnd = ({ kind }: AgentEvent): boolean => kind === 'turn-end';

/**
 * Drops the failures of turns that the user rewound, which hooks are not told about. A hook's id may differ from the
 * transcript's, so signatures are compared too.
 */
function withoutRewound(fromHooks: AgentEvent[], fromTranscript: AgentEvent[], rewound: AgentEvent[]): AgentEvent[] {
  const ids = new Set(rewound.filter(isFailure).flatMap(({ id }) => id ?? []));
  const signatures = new Set(rewound.filter(isFailure).map(({ signature }) => signature));
  for (const { signature } of fromTranscript.filter(isFailure)) signatures.delete(signature);
  return fromHooks.filter(
    (event) => !isFailure(event) || !(ids.has(event.id ?? '') || signatures.has(event.signature)),
  );
}

/**
 * One list of a session's events, from its hooks and its transcript. Only the transcript has remarks, failing hooks,
 * background commands and Codex's exit codes. But it may lag behind, and it lacks the calls of subagents.
 */
export function mergeEvents(
  allFromHooks: AgentEvent[],
  fromTranscript: AgentEvent[],
  rewound: AgentEvent[] = [],
): AgentEvent[] {
  const fromHooks = rewound.length > 0 ? withoutRewound(allFromHooks, fromTranscript, rewound) : allFromHooks;
  if (!fromTranscript.some(isFailure) && (rewound.length === 0 || fromHooks.some(isFailure))) return fromHooks;
  const transcriptIds = new Set(fromTranscript.filter(isFailure).map(({ id }) => id));
  const transcriptSignatures = new Set(fromTranscript.filter(isFailure).map(({ signature }) => signature));
  const hookFailures = fromHooks.filter(isFailure);
  const missed = hookFailures.filter(
    ({ id, signature }) => !(id && transcriptIds.has(id)) && !transcriptSignatures.has(signature),
  );
  if (missed.length > 0 || hookFailures.length > fromTranscript.filter(isFailure).length) {
    const hookSignatures = new Set(hookFailures.map(({ signature }) => signature));
    // A failed check that is appended here would look like the last run, so checks are left out.
    const onlyInTranscript = fromTranscript
      .filter(isFailure)
      .filter(({ signature, check }) => !check && !hookSignatures.has(signature));
    return [...fromHooks, ...onlyInTranscript];
  }
  const lastEvent = fromHooks.at(-1);
  const lags =
    lastEvent && isTurnEnd(lastEvent) && !fromTranscript.slice(fromTranscript.findLastIndex(isFailure)).some(isTurnEnd);
  return lags ? [...fromTranscript, lastEvent] : fromTranscript;
}
