import type { Config } from '../config/schema.js';
import type { ProgressBar } from '../model/progress-bar.js';
import type { CommandResult, Proof } from '../model/proof.js';
import { redactSecrets } from '../redact/redact.js';
import { readChange, type Uncommitted } from './change.js';
import { proveChange } from './prove.js';
import { causeIn } from './rules/read-run.js';
import { type ProofSession, type SessionOptions, withSession } from './session.js';

export interface ProofRequest extends Omit<SessionOptions, 'timeout'> {
  /** The commit that the change starts from. */
  base: string;
  uncommitted: Uncommitted;
  /** From the base branch, or from the person who asks: its commands are run. */
  config: Config;
  /** The commands of the requirements in force. */
  commands?: Pick<CommandResult, 'id' | 'command'>[];
  /** Files that the gate has yet to read, and that a runner's own reporters may overwrite. */
  evidence?: string[];
  /** Shows how many of the breaks have been tried. */
  startProgress?(total: number): ProgressBar;
}

export interface RunFacts {
  proof: Proof;
  commands: CommandResult[];
}

async function runCommand(session: ProofSession, id: string, command: string): Promise<CommandResult> {
  session.say(`Requirement \`${id}\`: ${command}`);
  const { exitCode, output } = await session.execute({ argv: ['/bin/sh', '-c', command], cwd: session.root });
  session.checkout.tidy();
  return { id, command, exitCode, output: redactSecrets(causeIn(output, session.root)) };
}

/** A proof quotes what tests printed, and it gets published. */
function withoutSecrets(proof: Proof): Proof {
  const tests = proof.tests.map((test) => (test.failure ? { ...test, failure: redactSecrets(test.failure) } : test));
  return { ...proof, reason: redactSecrets(proof.reason), caveat: proof.caveat && redactSecrets(proof.caveat), tests };
}

/** Runs a change's code in its checkout, and leaves the checkout as it was. */
export function gatherProof(request: ProofRequest): Promise<RunFacts> {
  const { base, uncommitted, config, commands: wanted = [], evidence = [] } = request;
  return withSession({ ...request, timeout: config.prove.timeout }, async (session) => {
    session.checkout.protect(evidence);
    const change = readChange(session.checkout, base, uncommitted, config);
    if (uncommitted !== 'leave' && change.files.some(({ changesTests }) => changesTests))
      session.say('Files are swapped in place, so edit nothing now. After a crash, run `proofgate prove --restore`.');
    const proof = await proveChange(session, change, request);
    session.checkout.show(change.overlay('after', 'after'));
    const commands: CommandResult[] = [];
    for (const { id, command } of wanted) commands.push(await runCommand(session, id, command));
    return { proof: withoutSecrets(proof), commands };
  });
}
