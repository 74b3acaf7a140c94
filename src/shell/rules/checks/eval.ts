import { wording } from '../../../text/wordings.js';
import { type Call, callOf, expansionsIn, substitutedCalls } from '../syntax.js';
import { runsDownload } from './download-to-shell.js';
import type { ShellRule } from './rule.js';

/** Tools whose manuals say to `eval` their output. */
const PRINTS_SHELL = wording(
  /(?:^|\/)(?:ssh-agent|gpg-agent|keychain|dircolors|lesspipe|dbus-launch|getopt|apt-config|luarocks)$/,
  'ssh-agent',
);
const SETUP_COMMAND = wording(
  /^(?:init|env|shellenv|hook|activate|completions?|docker-env|virtualenv-init|shell\.\w+)$/,
  'shellenv',
);

function isSetup({ name, args }: Call): boolean {
  return PRINTS_SHELL.test(name) || args.some(({ text }) => SETUP_COMMAND.test(text));
}

function evaluatesText(call: Call): boolean {
  // `eval set -- "$options"` is how the output of getopt is meant to be read.
  if (call.name !== 'eval' || /^"?set\b/.test(call.args[0]?.text ?? '') || runsDownload(call)) return false;
  return call.args.flatMap(expansionsIn).some((part) => !substitutedCalls(part).some(isSetup));
}

export const evalOfSubstitution: ShellRule = {
  id: 'eval',
  category: 'security',
  check: (_script, { commands }) =>
    commands
      .filter(({ node }) => evaluatesText(callOf(node)))
      .map(({ offset }) => ({
        offset,
        severity: 'WARNING',
        description:
          '`eval` runs substituted text as code, so a quote or a semicolon in that text starts a new command.',
        fix: 'Call the command directly, keep its arguments in an array, or use `${!name}` for an indirect variable.',
      })),
};
