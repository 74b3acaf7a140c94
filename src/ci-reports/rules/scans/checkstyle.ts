import type { ScanResult } from '../../../model/ci-report.js';
import type { Format } from '../format.js';
import { isRoot, type XmlEvent } from '../syntax/xml.js';
import { lintResult, scanResults } from './results.js';

function levelOf(severity: string): ScanResult['level'] {
  if (/^(?:error|fatal)$/i.test(severity)) return 'error';
  return /^(?:info|note|style)$/i.test(severity) ? 'note' : 'warning';
}

/** Many linters write this format, and it does not say which one did. */
export const checkstyle: Format<XmlEvent> = {
  name: 'checkstyle',
  title: 'Checkstyle XML',
  kind: 'scan',
  recognises: (event) => isRoot(event, 'checkstyle'),
  start() {
    const results: ScanResult[] = [];
    let path = '';
    return {
      take(event) {
        if (event.type !== 'open') return;
        const { name = '', severity = '', source, message = '', line } = event.attributes;
        if (event.name === 'file') path = name;
        else if (event.name === 'exception') {
          results.push(lintResult('error', 'exception', 'The linter could not check this file.', path));
        } else if (event.name === 'error' && severity !== 'ignore') {
          results.push(lintResult(levelOf(severity), source || 'checkstyle', message, path, Number(line)));
        }
      },
      finish: () => scanResults('Checkstyle', results),
    };
  },
};
