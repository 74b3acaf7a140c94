import { dirname } from 'node:path';
import { failures } from '../../languages/go/failures.js';
import { captured } from '../../languages/test-files.js';
import { anyText, type Runner } from './runner.js';

const TEST_FUNCTION = /^func ((?:Test|Example|Fuzz)(?!Main\()[\p{L}\d_]*)\(/gmu;
const SUITE_METHOD = /^func \(.*\) (Test\w*)\(/gm;

export const goTest: Runner = {
  name: 'go test',
  failures,
  folderFor: (file) => (file.endsWith('_test.go') ? dirname(file) : undefined),
  printsReport: true,
  startsTests: /"Action":"run"/,
  findsNothing: /build constraints exclude all Go files|no tests to run|\[no test files\]/,
  outsideErrors: /^\{.*"Output":"(?:PASS|panic: )/m,
  launch({ project, files, isNearby }) {
    const declared = (pattern: RegExp): Map<string, string> =>
      new Map(
        files.flatMap((file) => captured(project.read(file) ?? '', pattern).map((name) => [name, file] as const)),
      );
    const [functions, methods] = [declared(TEST_FUNCTION), declared(SUITE_METHOD)];
    // A suite's methods are started by a function that may be in another file.
    const own = isNearby || methods.size > 0 ? [] : [...functions.keys()];
    return {
      command({ only, stopsAtFailure }) {
        const names = only?.map(({ title }) => title.split('/')[0] ?? title) ?? own;
        const choice = [
          ...(names.length > 0 ? [`-run=^(${anyText(names)})$`] : []),
          ...(stopsAtFailure ? ['-failfast'] : []),
        ];
        // `-count=1` turns the test cache off. Vet's complaint about the old code would pass for a failed build.
        return { argv: ['go', 'test', '-json', '-count=1', '-vet=off', '-timeout=0', ...choice, '.'] };
      },
      locate({ details: { title, isOutsideTests } }) {
        const [top = '', method = ''] = title.split('/');
        return methods.get(method) ?? functions.get(top) ?? (isOutsideTests || isNearby ? undefined : false);
      },
    };
  },
};
