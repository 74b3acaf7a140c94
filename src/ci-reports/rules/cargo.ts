import { cargoBench, SHOWS_BENCHMARKS } from './benchmarks/cargo.js';
import type { Format } from './format.js';
import type { Line } from './syntax/lines.js';
import { cargoTest } from './tests/cargo-test.js';

/** `cargo test` and `cargo bench` start alike, so both readers run until a line shows a benchmark. */
export const cargo: Format<Line> = {
  name: cargoTest.name,
  title: `${cargoTest.title}, ${cargoBench.title}`,
  kind: 'tests',
  recognises: (line) => cargoTest.recognises(line) || cargoBench.recognises(line),
  start(options, previous) {
    const tests = cargoTest.start(options, previous);
    const benchmarks = cargoBench.start(options, previous);
    let isBench = false;
    return {
      take(line) {
        isBench ||= SHOWS_BENCHMARKS.some((mark) => mark.test(line.text));
        benchmarks.take(line);
        if (!isBench) tests.take(line);
      },
      format: () => (isBench ? cargoBench : cargoTest),
      finish: () => (isBench ? benchmarks : tests).finish(),
    };
  },
};
