import { InputError } from '../../../model/errors.js';
import type { Format } from '../format.js';
import { isRoot, type XmlEvent } from '../syntax/xml.js';
import { type FileCoverage, LineCoverage } from './line-coverage.js';

export const jacoco: Format<XmlEvent> = {
  name: 'jacoco',
  title: 'JaCoCo',
  kind: 'coverage',
  recognises: (event) => isRoot(event, 'report'),
  start() {
    const coverage = new LineCoverage();
    let folder = '';
    let file: FileCoverage | undefined;
    let counts: { covered: number; total: number } | undefined;
    return {
      take(event) {
        if (event.type !== 'open') return;
        const { name, parents, attributes } = event;
        if (name === 'package') folder = attributes.name ? `${attributes.name}/` : '';
        else if (name === 'sourcefile') file = coverage.file(`${folder}${attributes.name ?? ''}`);
        else if (name === 'line' && file) file.mark(Number(attributes.nr), Number(attributes.ci) > 0);
        else if (name === 'counter' && parents.length === 1 && attributes.type === 'LINE') {
          const covered = Number(attributes.covered);
          counts = { covered, total: covered + Number(attributes.missed) };
        }
      },
      finish() {
        if (counts && !Number.isNaN(counts.total)) return coverage.finish(counts);
        throw new InputError(
          'The report has no total of lines. JaCoCo writes none for classes without debug information.',
        );
      },
    };
  },
};
