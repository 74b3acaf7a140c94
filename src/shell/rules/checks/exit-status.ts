import type { SyntaxNode } from 'unbash';
import type { Script } from '../script.js';
import { type Call, callOf, type ScriptSyntax } from '../syntax.js';
import type { ShellFault, ShellRule } from './rule.js';

/** Commands that hardly ever fail, or whose exit status is only a yes or no, as with `test`. */
const HARMLESS = new Set(
  `: . [ alias break clear continue date declare echo exit export false hash local printf pwd read readonly return
   set shift shopt sleep source test trap true type ulimit umask uname unset wait which whoami yes`.split(/\s+/),
).add('');
const TEXT_TOOLS = new Set('awk cat cut df du find grep head ls ps sed sort tail tee tr uniq wc'.split(' '));

function setsOption({ commands }: ScriptSyntax, option: RegExp): boolean {
  return commands
    .map(({ node }) => callOf(node))
    .some(({ name, args }) => name === 'set' && args.some(({ text }) => option.test(text)));
}

/** A sourced file may well set the options, unless it is one of the usual files of variables. */
function sourcesFile({ commands }: ScriptSyntax): boolean {
  return commands
    .map(({ node }) => callOf(node))
    .some(
      ({ name, args }) => ['.', 'source'].includes(name) && !/(?:activate|env|rc|release)"?$/.test(args[0]?.text ?? ''),
    );
}

function canFail(node: SyntaxNode): boolean {
  const { name } = callOf(node);
  return !HARMLESS.has(name) && !(name === 'cat' && node.type === 'Command' && node.redirects.length > 0);
}

export const errorHandling: ShellRule = {
  id: 'error-handling',
  category: 'reliability',
  check({ text, whole, options, step }, syntax) {
    const isChosen = setsOption(syntax, /^[-+][a-z]*e|^errexit$/i) || sourcesFile(syntax);
    if (!whole || options?.errexit !== false || isChosen) return [];
    const checksByHand =
      /\$\?|\btrap\b[^\n]{0,200}\bERR\b/.test(text) ||
      syntax.commands.some(({ node, tested }) => tested && canFail(node));
    // The last command's status is the script's own.
    const lastStart = syntax.statements.at(-1)?.pos ?? 0;
    const unchecked = syntax.commands.filter(
      ({ node, offset, substituted }) => offset < lastStart && !substituted && canFail(node),
    );
    if (checksByHand || unchecked.length === 0) return [];
    const description = `The ${step ? 'step' : 'script'} carries on after a command fails: it has no \`set -e\` and checks no exit status.`;
    const fix = 'Start it with `set -e`, or follow each command that matters with `|| exit`.';
    return [{ offset: 0, severity: 'WARNING', description, fix }];
  },
};

/** With `pipefail` such a pipeline can fail at random, when its reader stops before its writer does. */
function stopsReadingEarly({ name, args }: Call): boolean {
  return name === 'head' || (name.endsWith('grep') && args.some(({ text }) => /^-[a-z]*[qm]|^--quiet$/i.test(text)));
}

function pipefailFix({ dialect, step }: Script): string {
  if (dialect === 'sh') return 'Write its output to a file first, or use Bash with `set -o pipefail`.';
  if (step) return 'Start the block with `set -o pipefail`, or give the step `shell: bash`, which sets it.';
  return 'Add `set -o pipefail` at the top.';
}

export const pipefail: ShellRule = {
  id: 'pipefail',
  category: 'reliability',
  once: true,
  check(script, syntax) {
    const isHandled = setsOption(syntax, /^pipefail$/) || sourcesFile(syntax) || script.text.includes('PIPESTATUS');
    if (script.options?.pipefail !== false || isHandled) return [];
    return syntax.pipelines.flatMap(({ node, offset, tested, substituted }): ShellFault[] => {
      const hidden = node.commands
        .slice(0, -1)
        .filter(canFail)
        .map((command) => callOf(command).name);
      if (tested || hidden.length === 0 || stopsReadingEarly(callOf(node.commands.at(-1)))) return [];
      const telling = hidden.find((name) => !TEXT_TOOLS.has(name));
      const name = telling ?? hidden[0] ?? '';
      const culprit = /^[a-z./][\w./-]{0,60}$/i.test(name) ? `\`${name}\`` : 'an early command';
      return [
        {
          offset,
          end: offset + node.end - node.pos,
          severity: telling && !substituted && script.dialect === 'bash' ? 'WARNING' : 'INFO',
          description: `Without \`pipefail\`, a failure of ${culprit} in this pipeline goes unnoticed.`,
          fix: pipefailFix(script),
        },
      ];
    });
  },
};
