import { parsePatch } from '../../model/patch.js';
import { fileScript, type Script } from './script.js';

/** Neighbouring lines of a file that is not at hand in full. */
interface Fragment {
  firstLine: number;
  lines: string[];
}

const KEY = /^( *(?:- +)?)["']?([\w-]+)["']?:(?: +(.*))?$/;
const NOT_STEPS = new Set(['with', 'env', 'outputs', 'inputs', 'matrix', 'include', 'defaults']);
const OPENS_BLOCK = /^(?:[|>][+\d-]{0,2})?\s*(?:#.*)?$/;

export function fragmentsOf(patch: string): Fragment[] {
  const fragments: Fragment[] = [];
  for (const { kind, line, text } of parsePatch(patch)) {
    if (kind === 'removed') continue;
    const last = fragments.at(-1);
    if (last && last.firstLine + last.lines.length === line) last.lines.push(text);
    else fragments.push({ firstLine: line, lines: [text] });
  }
  return fragments;
}

export function scriptFragment(path: string, { firstLine, lines }: Fragment): Script {
  return { ...fileScript(path, lines.join('\n'), firstLine), whole: false };
}

function stepFragment(path: string, fragment: Fragment, guessed: boolean): Script {
  const step = { variable: () => undefined, lacksToken: false, guessed };
  return { ...scriptFragment(path, fragment), options: undefined, step };
}

/** Finds `run:` blocks by indentation, since a piece of YAML does not parse. */
export function workflowFragments(path: string, { firstLine, lines }: Fragment): Script[] {
  const blocks: (Fragment & { guessed: boolean })[] = [];
  const parents: { indent: number; key: string }[] = [];
  let value: { indent: number; lines: string[] } | undefined;
  let seenKey = false;
  for (const [at, line] of lines.entries()) {
    const indent = line.search(/\S/);
    if (value && (indent === -1 || indent > value.indent)) {
      value.lines.push(line);
      continue;
    }
    value = undefined;
    const [, lead = '', key, rest = ''] = KEY.exec(line) ?? [];
    if (key) {
      seenKey = true;
      while ((parents.at(-1)?.indent ?? -1) >= lead.length) parents.pop();
      const isRun = key === 'run' && !NOT_STEPS.has(parents.at(-1)?.key ?? '');
      const first = OPENS_BLOCK.test(rest) ? '' : rest.replace(/^(["'])(.*)\1$/, '$2');
      if (rest || isRun) value = { indent: lead.length, lines: [first] };
      else parents.push({ indent: lead.length, key });
      if (value && isRun) blocks.push({ firstLine: firstLine + at, lines: value.lines, guessed: false });
    } else if (!seenKey && indent > 0 && !/^\s*[-#]/.test(line)) {
      value = { indent: indent - 1, lines: [line] };
      blocks.push({ firstLine: firstLine + at, lines: value.lines, guessed: true });
    }
  }
  return blocks.map((block) => stepFragment(path, block, block.guessed));
}
