import type { SyntaxNode } from 'unbash';
import { type Call, callOf, substitutedCalls } from '../syntax.js';
import type { ShellFault, ShellRule } from './rule.js';

const DOWNLOADER = /^(?:curl|wget)$/;
const SHELL = /^(?:ba|da|k|z|a)?sh$/;

/** `bash`, `bash -` and `bash -s -- -y` run their input; `bash -c ...` and `bash deploy.sh` only read it. */
function runsInput({ name, args }: Call): boolean {
  const operand = args.findIndex(({ text }) => !text.startsWith('-'));
  const options = operand === -1 ? args : args.slice(0, operand);
  const readsInput = operand === -1 || args[operand]?.text === '/dev/stdin';
  return SHELL.test(name) && (readsInput || options.some(({ text }) => /^-[a-z]*s|^-$/.test(text)));
}

/** `bash <(curl ...)`, `sh -c "$(curl ...)"` and `eval "$(curl ...)"`. */
export function runsDownload({ name, args }: Call): boolean {
  const code = args.find(({ text }) => !text.startsWith('-'));
  const runsCode = SHELL.test(name) || ['eval', 'source', '.'].includes(name);
  if (!runsCode || !code || !/^"?(?:[$<]\(|`)/.test(code.text)) return false;
  return substitutedCalls(code).some((call) => DOWNLOADER.test(call.name));
}

function hit(offset: number, { pos, end }: SyntaxNode): ShellFault {
  return {
    offset,
    end: offset + end - pos,
    severity: 'WARNING',
    description: 'A download goes straight into a shell, which runs whatever the server sends.',
    fix: 'Save it to a file, verify its checksum or signature, then run it.',
  };
}

export const downloadToShell: ShellRule = {
  id: 'download-to-shell',
  category: 'security',
  check(_script, { commands, pipelines }) {
    const piped = pipelines.filter(({ node }) => {
      const calls = node.commands.map(callOf);
      const download = calls.findIndex(({ name }) => DOWNLOADER.test(name));
      return download !== -1 && calls.slice(download + 1).some(runsInput);
    });
    const substituted = commands.filter(({ node }) => runsDownload(callOf(node)));
    return [...piped, ...substituted].map(({ offset, node }) => hit(offset, node));
  },
};
