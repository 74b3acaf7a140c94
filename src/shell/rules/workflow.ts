import { isMap, isScalar, isSeq, type Scalar } from 'yaml';
import { lineFinder, readInterpreter, type Script, type WorkflowStep } from './script.js';
import { YamlTree } from './yaml-tree.js';

const TOKEN = /\b(?:GH|GITHUB)_(?:ENTERPRISE_)?TOKEN\b/i;

/** YAML folding changes only white space, so counting the other characters maps a value back to its source lines. */
function lineStartsIn(value: string, sourceLines: string[]): number[] {
  const offsets = Array.from(value.matchAll(/\S/g), ({ index }) => index);
  let passed = 0;
  return sourceLines.map((line) => {
    const start = offsets[passed] ?? value.length;
    passed += line.replace(/\s/g, '').length;
    return start;
  });
}

/** The source with one character, blank or not, for each escape. */
function unquoted(scalar: Scalar, source: string): string {
  if (scalar.type === 'QUOTE_SINGLE') return source.slice(1, -1).replaceAll("''", "'");
  if (scalar.type !== 'QUOTE_DOUBLE') return source;
  return source
    .slice(1, -1)
    .replace(/\\(x..|u....|.)/gs, (_escape, code) => (code === '\n' ? code : /^[nrt\s]/.test(code) ? ' ' : '_'));
}

/** GitHub adds options to the two shells that it knows by name, and runs any other command as written. */
function interpreterOf(shell: string): Pick<Script, 'dialect' | 'options'> {
  return readInterpreter(shell === 'bash' ? 'bash -eo pipefail' : shell === 'sh' ? 'sh -e' : shell);
}

/** What one `env:` sets, by lower-case name. */
interface Environment {
  variables: Map<string, string>;
  maySetToken: boolean;
}

class Workflow {
  private readonly environments = new Map<unknown, Environment>();
  /** What an anchor repeats is checked once. */
  private readonly seen = new Set<unknown>();

  constructor(
    private readonly path: string,
    private readonly tree: YamlTree,
  ) {}

  scripts(): Script[] | undefined {
    const { tree } = this;
    const [jobs, action] = [tree.at(tree.root, 'jobs'), tree.at(tree.root, 'runs')];
    const [shell, env] = [tree.text(tree.root, 'defaults', 'run', 'shell'), this.environmentOf(tree.root)];
    if (isMap(jobs)) return jobs.items.flatMap(({ value }) => this.scriptsOf(value, shell, env));
    // A composite action runs in its caller's environment.
    return isMap(action) ? this.scriptsOf(action, '', { ...env, maySetToken: true }) : undefined;
  }

  private isNew(node: unknown): boolean {
    return this.seen.size < this.seen.add(node).size;
  }

  private environmentOf(node: unknown): Environment {
    const env = this.tree.at(node, 'env');
    const known = this.environments.get(env);
    if (known) return known;
    const pairs = isMap(env) ? env.items : [];
    const variables = new Map(
      pairs.map(({ key, value }) => [this.tree.text(key).toLowerCase(), this.tree.text(value)]),
    );
    // A scalar is an expression that gives the whole mapping.
    const environment = {
      variables,
      maySetToken: isScalar(env) || [...variables.keys()].some((name) => TOKEN.test(name)),
    };
    this.environments.set(env, environment);
    return environment;
  }

  private scriptsOf(job: unknown, workflowShell: string, workflowEnv: Environment): Script[] {
    const { tree } = this;
    const steps = tree.at(job, 'steps');
    if (!isSeq(steps) || !this.isNew(steps)) return [];
    const runner = tree.text(job, 'runs-on');
    const runners = runner.includes('matrix') ? tree.text(job, 'strategy') : runner;
    const hasWindows = /windows/i.test(runners);
    const onlyWindows = hasWindows && !/ubuntu|linux|macos/i.test(runners);
    const jobShell = tree.text(job, 'defaults', 'run', 'shell') || workflowShell;
    const shared = [this.environmentOf(job), this.environmentOf(tree.at(job, 'container')), workflowEnv];
    let mayBeLoggedIn = runners.includes('self-hosted');

    return steps.items.flatMap((step): Script[] => {
      const run = tree.at(step, 'run');
      if (!isScalar(run) || !this.isNew(run)) return [];
      const text = tree.text(run);
      mayBeLoggedIn ||= /\bgh auth login\b/.test(text) || (TOKEN.test(text) && text.includes('GITHUB_ENV'));
      const isWindows = onlyWindows || (hasWindows && /(?:==|,) *'windows/i.test(tree.text(step, 'if')));
      const shell = tree.text(step, 'shell').trim() || jobShell || (isWindows ? 'pwsh' : 'bash -e');
      const layers = [this.environmentOf(step), ...shared];
      const context: WorkflowStep = {
        variable: (name) =>
          layers.map(({ variables }) => variables.get(name.toLowerCase())).find((value) => value !== undefined),
        lacksToken: !mayBeLoggedIn && !text.includes('_TOKEN=') && !layers.some(({ maySetToken }) => maySetToken),
      };
      return [
        {
          path: this.path,
          text,
          lineAt: this.lineFinder(run, text),
          whole: true,
          ...interpreterOf(shell),
          step: context,
        },
      ];
    });
  }

  private lineFinder(run: Scalar, value: string): Script['lineAt'] {
    const header = run.type?.startsWith('BLOCK') ? 1 : 0;
    const sourceLines = unquoted(run, this.tree.written(run)).split('\n').slice(header);
    return lineFinder(lineStartsIn(value, sourceLines), this.tree.lineAt(run.range?.[0] ?? 0) + header);
  }
}

/** The `run:` blocks of a workflow or a composite action. `scripts` is absent where the text is neither. */
export function readWorkflow(
  path: string,
  text: string,
): { scripts?: Script[]; error?: { line: number; message: string } } {
  const tree = new YamlTree(text);
  if (!tree.error) return { scripts: new Workflow(path, tree).scripts() };
  return { error: { line: tree.lineAt(tree.error.pos[0]), message: tree.error.message } };
}
