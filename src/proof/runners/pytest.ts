import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { failures } from '../../languages/python/failures.js';
import type { Locate } from '../rules/read-run.js';
import type { Batch, Runner } from './runner.js';

const PROJECT_FILES = ['pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg', 'setup.py'];
const ENVIRONMENTS = ['.venv/bin/pytest', 'venv/bin/pytest'];

/** A project's `addopts` can name more files than the command line does, and `-k` cannot take any name. */
const SELECTING_PLUGIN = `import json, os

def pytest_sessionstart(session):
    # A floor for coverage would fail every run of a few files.
    coverage = session.config.pluginmanager.getplugin("_cov")
    if coverage:
        coverage.options.cov_fail_under = 0

def pytest_collection_modifyitems(items):
    with open(os.path.join(os.path.dirname(__file__), "selection.json")) as file:
        files, names = json.load(file)
    files = {os.path.realpath(path) for path in files}
    items[:] = [
        item
        for item in items
        if os.path.realpath(str(item.fspath)) in files and (names is None or item.name.split("[")[0] in names)
    ]
`;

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

/** A case's `file` is where it is written, which for an inherited test is not where it runs. Its class says that. */
function locateIn(files: string[]): Locate {
  return ({ name, file }) => {
    const parts = name.split(' › ')[0]?.split('.') ?? [];
    const fits = (path: string): number => {
      const modules = path.replace(/\.py$/, '').split('/');
      return parts.includes(modules.at(-1) ?? '') ? modules.filter((module) => parts.includes(module)).length : 0;
    };
    const [best = ''] = files.toSorted((a, b) => fits(b) - fits(a));
    return fits(best) > 0 ? best : files.find((path) => `/${path}`.endsWith(`/${file}`));
  };
}

export const pytest: Runner = {
  name: 'pytest',
  failures,
  folderFor: (file, project) => (file.endsWith('.py') ? (project.nearest(file, PROJECT_FILES) ?? '.') : undefined),
  launch(batch) {
    const { project, files, report } = batch;
    const plugin = `${report}.plugin`;
    mkdirSync(plugin);
    writeFileSync(join(plugin, 'proofgate_selection.py'), SELECTING_PLUGIN);
    const own = [
      ...[`--junitxml=${report}`, '-o', 'junit_family=xunit1', '--tb=short'],
      ...['--continue-on-collection-errors', '-o', `cache_dir=${report}.cache`, '-p', 'proofgate_selection'],
    ];
    const env = { PYTHONPATH: [importPath(batch), plugin].join(delimiter) };
    return {
      command({ only, stopsAtFailure }) {
        const names = only?.map(({ title }) => title.split('[')[0]) ?? null;
        writeFileSync(
          join(plugin, 'selection.json'),
          JSON.stringify([files.map((file) => join(project.root, file)), names]),
        );
        return { argv: [...findPytest(batch), ...own, `--maxfail=${stopsAtFailure ? 1 : 0}`, ...batch.args], env };
      },
      locate: locateIn(files),
    };
  },
};
