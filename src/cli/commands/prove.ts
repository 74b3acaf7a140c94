import { type Command, InvalidArgumentError } from 'commander';
import { MAX_TIMEOUT_SECONDS } from '../../config/sections/prove.js';
import { requireRoot } from '../../git/branch.js';
import { renderProofText } from '../../proof/proof-text.js';
import { restoreCheckout } from '../../proof/session.js';
import { IN_TERMINAL, noteProgress, type ProveOptions, proveCheckout } from '../local-proof.js';
import { type CommonOptions, collect, withCommonOptions } from '../options.js';
import { EXIT, note, print, printJson, stdoutPalette } from '../output.js';

interface Options extends CommonOptions, ProveOptions {
  restore?: boolean;
}

function seconds(value: string): number {
  if (Number(value) > 0 && Number(value) <= MAX_TIMEOUT_SECONDS) return Number(value);
  throw new InvalidArgumentError(`Use a number of seconds above 0, up to ${MAX_TIMEOUT_SECONDS}.`);
}

function budget(value: string): number {
  if (value.trim() && Number(value) >= 0 && Number(value) <= MAX_TIMEOUT_SECONDS) return Number(value);
  throw new InvalidArgumentError(`Use a number of seconds from 0 to ${MAX_TIMEOUT_SECONDS}.`);
}

function commandText(value: string): string {
  if (value.trim()) return value;
  throw new InvalidArgumentError('Name the command that runs the tests.');
}

export function define(command: Command): void {
  withCommonOptions(command)
    .option('--base <ref>', 'the branch or commit that the change starts from; the default branch when absent')
    .option('--command <text>', 'run the tests with this; {tests} stands for the changed test files', commandText)
    .option('--reports <glob>', 'the reports that the command writes; may be repeated', collect)
    .option('--timeout <seconds>', 'the longest that one run may take; 300 when absent', seconds)
    .option('--budget <seconds>', 'the longest to look for gaps; 120 when absent, and 0 looks for none', budget)
    .option('--restore', 'only put back the files of a run that was killed')
    .action(async (options: Options) => {
      if (options.restore) {
        await restoreCheckout(await requireRoot(), noteProgress);
        return note('No interrupted run is left in this checkout.');
      }
      const proof = await proveCheckout(options, IN_TERMINAL);
      if (options.json) printJson(proof);
      else print(renderProofText(proof, stdoutPalette()));
      process.exitCode = proof.outcome === 'proven' ? EXIT.passed : EXIT.failed;
    });
}
