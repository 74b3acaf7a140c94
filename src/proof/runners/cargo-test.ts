import { join, relative } from 'node:path';
import type { Batch, Runner } from './runner.js';

/** `tests/a.rs` and `tests/a/b.rs` belong to the target `a`. */
const INTEGRATION_TEST = /^tests\/([^/.]+)/;

function target({ project, folder, files: [file] }: Batch): string[] {
  const path = relative(folder, file);
  const integration = INTEGRATION_TEST.exec(path)?.[1];
  if (integration) return [`--test=${integration}`];
  const hasLibrary =
    project.has(join(folder, 'src/lib.rs')) || /^\[lib\]/m.test(project.read(join(folder, 'Cargo.toml')) ?? '');
  const module = /^src\/(?!lib\.rs|main\.rs|bin\/)([\w/]+?)(?:\/mod)?\.rs$/.exec(path)?.[1];
  return [...(hasLibrary ? ['--lib'] : []), '--bins', ...(module ? [`${module.replaceAll('/', '::')}::`] : [])];
}

export const cargoTest: Runner = {
  name: 'cargo test',
  folderFor: (file, project) => (file.endsWith('.rs') ? project.nearest(file, ['Cargo.toml']) : undefined),
  // One target that does not build would stop them all.
  batchKey: (file, folder) => INTEGRATION_TEST.exec(relative(folder, file))?.[1] ?? file,
  printsReport: true,
  command: (batch) => ({
    argv: ['cargo', 'test', '--no-fail-fast', '--color=never', ...target(batch)],
    env: { INSTA_UPDATE: 'no' },
  }),
};
