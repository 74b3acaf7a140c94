import { dirname } from 'node:path';
import type { Runner } from './runner.js';

const TEST_FUNCTION = /^func ((?:Test|Example|Fuzz)[\p{L}\d_]*)\(/gmu;
const SUITE_METHOD = /^func \(.*\) Test/m;

export const goTest: Runner = {
  name: 'go test',
  folderFor: (file) => (file.endsWith('_test.go') ? dirname(file) : undefined),
  printsReport: true,
  command({ project, files }) {
    const text = files.map((file) => project.read(file)).join('\n');
    const names = [...text.matchAll(TEST_FUNCTION)].flatMap(([, name]) => (name === 'TestMain' ? [] : name));
    // A suite's methods are started by a function that may be in another file.
    const only = names.length === 0 || SUITE_METHOD.test(text) ? [] : [`-run=^(${names.join('|')})$`];
    // `-count=1` turns the test cache off. Vet's complaint about the old code would pass for a failed build.
    return { argv: ['go', 'test', '-json', '-count=1', '-vet=off', '-timeout=0', ...only, '.'] };
  },
};
