import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Batch, Runner } from './runner.js';

const PROJECT_FILES = ['pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg', 'setup.py'];
const ENVIRONMENTS = ['.venv/bin/pytest', 'venv/bin/pytest'];

/** That of the active environment, else of the project's own, else the one on the `PATH`. */
function findPytest({ project, files: [file] }: Batch): string[] {
  const home = process.env.VIRTUAL_ENV ? undefined : project.nearest(file, ENVIRONMENTS);
  const own = home === undefined ? [] : ENVIRONMENTS.map((path) => join(project.root, home, path));
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'pytest'));
  const found = [...own, ...onPath].find(existsSync);
  return found ? [found] : ['python3', '-m', 'pytest'];
}

/** The checkout goes before an installed copy of it, which would have the fix in both runs. */
function importPath({ project, folder }: Batch): string {
  const hasSrcLayout = project.has(join(folder, 'src')) && !project.has(join(folder, 'src/__init__.py'));
  const own = [...(hasSrcLayout ? ['src'] : []), '.'].map((path) => join(project.root, folder, path));
  return [process.env.PYTHONPATH, ...own].filter(Boolean).join(delimiter);
}

export const pytest: Runner = {
  name: 'pytest',
  folderFor: (file, project) => (file.endsWith('.py') ? (project.nearest(file, PROJECT_FILES) ?? '.') : undefined),
  command(batch) {
    const report = [`--junitxml=${batch.report}`, '-o', 'junit_family=xunit1'];
    const runAll = ['--continue-on-collection-errors', '--maxfail=0', '-o', `cache_dir=${batch.report}.cache`];
    return {
      argv: [...findPytest(batch), ...report, ...runAll, ...batch.args],
      env: { PYTHONPATH: importPath(batch) },
    };
  },
};
