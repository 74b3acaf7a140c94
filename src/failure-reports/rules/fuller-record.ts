import type { AgentEvent, Failure } from './events.js';

const isFailure = (event: AgentEvent): event is Failure => event.kind === 'failure';
const isTurnEnd = ({ kind }: AgentEvent): boolean => kind === 'turn-end';

/** Hooks are not told of a rewind. Their ids may differ from the transcript's, so a failure is also known by its signature. */
function withoutRewound(heard: AgentEvent[], written: AgentEvent[], rewound: AgentEvent[]): AgentEvent[] {
  const ids = new Set(rewound.filter(isFailure).flatMap(({ id }) => id ?? []));
  const signatures = new Set(rewound.filter(isFailure).map(({ signature }) => signature));
  for (const { signature } of written.filter(isFailure)) signatures.delete(signature);
  return heard.filter((event) => !isFailure(event) || !(ids.has(event.id ?? '') || signatures.has(event.signature)));
}

/**
 * One account of a session, from what its hooks heard and what its transcript holds. Only the transcript has remarks,
 * failing hooks, background commands and Codex's exit codes. But it may lag, and a subagent's calls are not in it.
 */
export function fullerRecord(allHeard: AgentEvent[], written: AgentEvent[], rewound: AgentEvent[] = []): AgentEvent[] {
  const heard = rewound.length > 0 ? withoutRewound(allHeard, written, rewound) : allHeard;
  if (!written.some(isFailure) && (rewound.length === 0 || heard.some(isFailure))) return heard;
  const writtenIds = new Set(written.filter(isFailure).map(({ id }) => id));
  const writtenSignatures = new Set(written.filter(isFailure).map(({ signature }) => signature));
  const heardFailures = heard.filter(isFailure);
  const missed = heardFailures.filter(
    ({ id, signature }) => !(id && writtenIds.has(id)) && !writtenSignatures.has(signature),
  );
  if (missed.length > 0 || heardFailures.length > written.filter(isFailure).length) {
    const heardSignatures = new Set(heardFailures.map(({ signature }) => signature));
    // A check that is taken out of its order could pass for the last run, so those are left out.
    const unheard = written
      .filter(isFailure)
      .filter(({ signature, check }) => !check && !heardSignatures.has(signature));
    return [...heard, ...unheard];
  }
  const lastWord = heard.at(-1);
  const lags = lastWord && isTurnEnd(lastWord) && !written.slice(written.findLastIndex(isFailure)).some(isTurnEnd);
  return lags ? [...written, lastWord] : written;
}
