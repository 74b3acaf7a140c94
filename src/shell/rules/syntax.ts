import { type Command, forEachChild, type Pipeline, parse, type Statement, type SyntaxNode } from 'unbash';
import { shellText } from './expressions.js';
import type { Script } from './script.js';
import { isNestedTooDeeply } from './script.js';

interface Placed<Node> {
  node: Node;
  offset: number;
  /** Its exit status is tested, as in `if` or before `||`. */
  tested: boolean;
  /** Inside `$(...)` or `<(...)`. */
  substituted: boolean;
}

/** What the rules need of a script's syntax tree. Comments, quoted text and here-documents hold no commands. */
export interface ScriptSyntax {
  commands: Placed<Command>[];
  pipelines: Placed<Pipeline>[];
  /** Those at the top level. */
  statements: Statement[];
  functions: Set<string>;
}

/** A command without the wrappers around it: `sudo -E bash -s` calls `bash`. */
export interface Call {
  name: string;
  args: Command['args'];
}

const WRAPPERS = new Set(['sudo', 'env', 'command', 'exec', 'nohup', 'builtin']);
const EXPANSIONS = new Set(['SimpleExpansion', 'ParameterExpansion', 'CommandExpansion', 'ProcessSubstitution']);
/** The parser reads a substitution again at each level, so those deeper than any real script's are left alone. */
const MAX_NESTING = 5;
const OPTION_WITH_VALUE = /^-[ugC]$/;

export function callOf(node: SyntaxNode | undefined): Call {
  if (node?.type !== 'Command' || !node.name) return { name: '', args: [] };
  const words = [node.name, ...node.args];
  const at = words.findIndex(
    ({ text }, index) =>
      !WRAPPERS.has(text.replace(/^\/(?:usr\/)?bin\//, '')) &&
      !(index > 0 && (/^(?:-|\w+=)/.test(text) || OPTION_WITH_VALUE.test(words[index - 1]?.text ?? ''))),
  );
  const word = words[at];
  // `command -v gh` only looks the name up.
  if (word?.type !== 'Word' || /^-[vV]$/.test(words[at - 1]?.text ?? '')) return { name: '', args: [] };
  return { name: word.value.replace(/^\/(?:usr\/)?(?:local\/)?bin\//, ''), args: words.slice(at + 1) };
}

/** The variables and substitutions in a word, without those nested in them. */
export function expansionsIn(node: SyntaxNode): SyntaxNode[] {
  if (EXPANSIONS.has(node.type)) return [node];
  const children: SyntaxNode[] = [];
  forEachChild(node, (child) => children.push(child));
  return children.flatMap(expansionsIn);
}

/** The first command of each statement that a word substitutes, as `curl` is in `"$(curl ... | tail)"`. */
export function substitutedCalls(word: SyntaxNode): Call[] {
  return expansionsIn(word)
    .flatMap((part) => ('script' in part ? (part.script?.commands ?? []) : []))
    .map(({ command }) => callOf('commands' in command ? command.commands[0] : command));
}

function isTestedBy(parent: SyntaxNode, child: SyntaxNode): boolean {
  if ('clause' in parent) return child === parent.clause;
  if (parent.type === 'Pipeline') return parent.prefixes.some(({ type }) => type === 'Negation');
  return parent.type === 'AndOr' && parent.operators.at(-1) === '||' && child !== parent.commands.at(-1);
}

function collect(root: SyntaxNode, base: number, syntax: ScriptSyntax): void {
  const pending = [{ node: root, tested: false, substituted: false, fixed: -1, nesting: 0 }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { node, tested, substituted, fixed, nesting } = entry;
    const place = { offset: fixed === -1 ? base + node.pos : fixed, tested, substituted };
    if (node.type === 'Command') syntax.commands.push({ node, ...place });
    else if (node.type === 'Pipeline')
      syntax.pipelines.push({ node, ...place, tested: tested || isTestedBy(node, node) });
    else if (node.type === 'Function') syntax.functions.add(node.name.value);
    if (nesting > MAX_NESTING) continue;
    forEachChild(node, (child) => {
      const isScript = child.type === 'Script';
      pending.push({
        node: child,
        tested: tested || isTestedBy(node, child),
        substituted: substituted || isScript,
        nesting: nesting + (EXPANSIONS.has(child.type) ? 1 : 0),
        // Positions inside escaped backticks count in a text of their own.
        fixed: isScript && child.source !== undefined ? place.offset : fixed,
      });
    });
  }
}

export function readSyntax(script: Script): ScriptSyntax {
  const syntax: ScriptSyntax = { commands: [], pipelines: [], statements: [], functions: new Set() };
  if (!script.dialect) return syntax;
  const text = shellText(script);
  const tree = isNestedTooDeeply(text) ? undefined : parse(text);
  if (tree && (script.whole || !tree.errors?.length)) {
    collect(tree, 0, syntax);
    syntax.statements = [...tree.commands];
  } else {
    // A script that is nested too deeply, or a piece that starts or ends inside a block, is read line by line.
    let offset = 0;
    for (const line of text.split(/(?<=[^\\|]\n)/)) {
      if (!isNestedTooDeeply(line)) collect(parse(line), offset, syntax);
      offset += line.length;
    }
  }
  return syntax;
}
