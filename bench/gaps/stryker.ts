import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileKind } from '../../src/classify/file-kind.js';
import { DEFAULTS } from '../../src/index.js';
import { tempFolder } from '../../test/support/processes.js';

/** The lines of product code that the last commit added, as Stryker's `mutate` takes them. */
function changedRanges(cwd: string): string[] {
  const diff = execFileSync('git', ['diff', '--unified=0', 'HEAD^', 'HEAD'], { cwd, encoding: 'utf8' });
  return diff.split(/^\+\+\+ b\//m).flatMap((section) => {
    const path = section.slice(0, section.indexOf('\n'));
    if (!/(?<!\.d)\.[cm]?[jt]sx?$/.test(path) || fileKind(path, DEFAULTS.config) === 'test') return [];
    return [...section.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].flatMap(([, first, count = '1']) =>
      count === '0' ? [] : `${path}:${first}-${Number(first) + Number(count) - 1}`,
    );
  });
}

/** Stryker with its own defaults, on the changed lines alone. */
export function setUpStryker(cwd: string) {
  const { devDependencies } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
  const testRunner = 'vitest' in devDependencies ? 'vitest' : 'jest';
  const folder = tempFolder();
  const [config, report] = [join(folder, 'stryker.json'), join(folder, 'report.json')];
  const settings = {
    testRunner,
    plugins: [`@stryker-mutator/${testRunner}-runner`],
    mutate: changedRanges(cwd),
    reporters: ['json'],
    jsonReporter: { fileName: report },
    cleanTempDir: 'always',
  };
  writeFileSync(config, JSON.stringify(settings));
  function outcome() {
    const mutants = Object.values(JSON.parse(readFileSync(report, 'utf8')).files).flatMap((file) => file.mutants);
    const survivors = mutants.filter(({ status }) => status === 'Survived' || status === 'NoCoverage');
    return { mutants: mutants.length, survivors: survivors.length };
  }
  return { testRunner, args: [join(cwd, 'node_modules/@stryker-mutator/core/bin/stryker.js'), 'run', config], outcome };
}
