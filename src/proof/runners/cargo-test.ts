import { failures } from '../../languages/rust/failures.js';
import { targetOf } from './cargo-modules.js';
import type { Runner } from './runner.js';

export const cargoTest: Runner = {
  name: 'cargo test',
  failures,
  folderFor: (file, project) => (file.endsWith('.rs') ? project.nearest(file, ['Cargo.toml']) : undefined),
  // One target that does not build would stop them all.
  batchKey: (file, _, isNearby) => (isNearby ? '' : file),
  printsReport: true,
  startsTests: /^running \d+ tests?$/m,
  launch({ project, folder, files: [file], isNearby }) {
    const target = isNearby ? undefined : targetOf(file, folder, project);
    // A macro may declare the module. Then any test binary can hold it.
    const flags = target ? [target.flag] : isNearby ? [] : ['--tests'];
    const prefix = target?.modules.get(file);
    const innermostFirst = [...(target?.modules ?? [])].sort(([, a], [, b]) => b.length - a.length);
    return {
      command({ only, stopsAtFailure }) {
        const names = only ? ['--exact', ...only.map(({ title }) => title)] : prefix ? [prefix] : [];
        const failFast = stopsAtFailure ? [] : ['--no-fail-fast'];
        return {
          argv: ['cargo', 'test', ...failFast, '--color=never', ...flags, '--', ...names],
          env: { INSTA_UPDATE: 'no', RUST_BACKTRACE: '0' },
        };
      },
      locate({ name, file: reported, details }) {
        if (details.isOutsideTests || isNearby) return isNearby ? reported : undefined;
        return !target || innermostFirst.find(([, start]) => name.startsWith(start))?.[0] === file ? file : false;
      },
    };
  },
};
