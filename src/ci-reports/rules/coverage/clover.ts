import { InputError } from '../../../model/errors.js';
import type { Format } from '../format.js';
import { isRoot, type XmlEvent } from '../syntax/xml.js';
import { type FileCoverage, LineCoverage } from './line-coverage.js';

export const clover: Format<XmlEvent> = {
  name: 'clover',
  title: 'Clover',
  kind: 'coverage',
  // Cobertura has the same root, without these attributes.
  recognises: (event) =>
    isRoot(event, 'coverage') &&
    event.type === 'open' &&
    Boolean(event.attributes.generated ?? event.attributes.clover),
  start() {
    const coverage = new LineCoverage();
    let file: FileCoverage | undefined;
    let counts: { covered: number; total: number } | undefined;
    return {
      take(event) {
        // `<testproject>` measures the tests themselves.
        if (event.type !== 'open' || event.parents[1] !== 'project') return;
        const { name, parents, attributes } = event;
        if (name === 'file') file = coverage.file(attributes.path ?? attributes.name ?? '');
        else if (name === 'metrics' && parents.length === 2) {
          const [covered, total] = [Number(attributes.coveredstatements), Number(attributes.statements)];
          if (Number.isInteger(covered + total) && covered >= 0 && covered <= total) counts = { covered, total };
        } else if (name === 'line' && attributes.type !== 'method') {
          const line = Number(attributes.num);
          const hits = Number(attributes.count ?? Number(attributes.truecount) + Number(attributes.falsecount));
          if (Number.isNaN(line + hits)) throw new InputError('A `<line>` lacks a numeric `num` or `count`.');
          file?.mark(line, hits > 0);
        }
      },
      finish: () => coverage.finish(counts),
    };
  },
};
