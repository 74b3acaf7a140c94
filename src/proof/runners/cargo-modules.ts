import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { testFiles } from '../../languages/rust/test-files.js';
import { withoutComments } from '../../languages/test-files.js';
import type { Project } from '../project.js';

/** One test binary of a crate. */
export interface Target {
  /** What selects it for `cargo test`. */
  flag: string;
  /** Each of its files, with what the names of that file's tests start with: `` for the root, else `a::b::`. */
  modules: Map<string, string>;
}

/** Attributes and `mod name;`, the opening of `mod name {`, or any other brace. */
const MODULE_OR_BRACE =
  /((?:#\[[^\]]*\]\s*)*)(?:pub(?:\([^)]*\))? )?\bmod (\w+) *([;{])|"(?:[^"\\]|\\[\s\S])*"|'\\?.'|[{}]/g;

function modulesFrom(root: string, project: Project): Target['modules'] {
  const modules = new Map([[root, '']]);
  const ownFolder = new Set([root]);
  for (const [file, prefix] of modules) {
    const folder = ownFolder.has(file) || file.endsWith('/mod.rs') ? dirname(file) : file.replace(/\.rs$/, '');
    const open: (string | undefined)[] = [];
    const text = withoutComments(project.read(file) ?? '', testFiles);
    for (const [token, attributes = '', name, end] of text.matchAll(MODULE_OR_BRACE)) {
      if (token === '{' || end === '{') open.push(name);
      else if (token === '}') open.pop();
      if (!name || end !== ';') continue;
      const inside = open.filter((each) => each !== undefined);
      const written = /\bpath *= *"([^"]+)"/.exec(attributes)?.[1];
      const places = written
        ? [join(inside.length > 0 ? join(folder, ...inside) : dirname(file), written)]
        : [`${name}.rs`, `${name}/mod.rs`].map((path) => join(folder, ...inside, path));
      const found = places.find((path) => project.has(path));
      if (!found || modules.has(found)) continue;
      modules.set(found, `${prefix}${[...inside, name].join('::')}::`);
      if (written) ownFolder.add(found);
    }
  }
  return modules;
}

/** The name and root file of each `[[test]]` or `[[bin]]`, and of those that cargo finds in `folder` by itself. */
function namedTargets(kind: 'test' | 'bin', folder: string, crate: string, project: Project): [string, string][] {
  const manifest = project.read(join(crate, 'Cargo.toml')) ?? '';
  const usual = (name: string): string[] => [`${name}.rs`, `${name}/main.rs`].map((path) => join(crate, folder, path));
  const declared = sectionsOf(manifest, `[[${kind}]]`).map(({ name = '', path }) => ({
    name,
    paths: path ? [join(crate, path)] : usual(name),
  }));
  const isFound = !new RegExp(`^auto${kind}s *= *false`, 'm').test(manifest) && project.has(join(crate, folder));
  const names = isFound
    ? readdirSync(join(project.root, crate, folder)).map((entry) => entry.replace(/\.rs$/, ''))
    : [];
  return [...declared, ...names.map((name) => ({ name, paths: usual(name) }))].flatMap(({ name, paths }) =>
    paths.filter((path) => project.has(path)).map((path): [string, string] => [`--${kind}=${name}`, path]),
  );
}

function sectionsOf(manifest: string, heading: string): { name?: string; path?: string }[] {
  const valueIn = (section: string, key: string): string | undefined =>
    new RegExp(`^ *${key} *= *["']([^"']+)`, 'm').exec(section)?.[1];
  return manifest
    .split(/^(?=\[)/m)
    .filter((section) => section.startsWith(heading))
    .map((section) => ({ name: valueIn(section, 'name'), path: valueIn(section, 'path') }));
}

/** The target that compiles a file, found by following `mod` declarations from each root. */
export function targetOf(file: string, crate: string, project: Project): Target | undefined {
  const [library] = sectionsOf(project.read(join(crate, 'Cargo.toml')) ?? '', '[lib]');
  const roots: [string, string][] = [
    ['--lib', join(crate, library?.path ?? 'src/lib.rs')],
    ...namedTargets('test', 'tests', crate, project),
    ...namedTargets('bin', 'src/bin', crate, project),
    ['--bins', join(crate, 'src/main.rs')],
  ];
  const ownFirst = roots.toSorted(([, a], [, b]) => Number(b === file) - Number(a === file));
  for (const [flag, root] of ownFirst) {
    const modules = modulesFrom(root, project);
    if (modules.has(file)) return { flag, modules };
  }
  return undefined;
}
