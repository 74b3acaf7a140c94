import { InputError } from '../../../model/errors.js';
import type { Format } from '../format.js';
import { isRoot, type XmlEvent } from '../syntax/xml.js';
import { keep, tidyPath } from '../text.js';
import { type FileCoverage, LineCoverage } from './line-coverage.js';

const MAX_ROOTS = 100;

export const cobertura: Format<XmlEvent> = {
  name: 'cobertura',
  title: 'Cobertura',
  kind: 'coverage',
  recognises: (event) => isRoot(event, 'coverage'),
  start() {
    const coverage = new LineCoverage();
    const roots: string[] = [];
    let file: FileCoverage | undefined;
    return {
      take(event) {
        const root = event.type === 'text' && event.name === 'source' && event.text.trim();
        if (root && roots.length < MAX_ROOTS) roots.push(keep(tidyPath(root)));
        if (event.type !== 'open') return;
        const { name, parents, attributes } = event;
        if (name === 'class') file = coverage.file(attributes.filename ?? attributes.name ?? '');
        // A class lists its lines once more under its methods.
        if (name !== 'line' || parents.at(-2) !== 'class' || !file) return;
        const [line, hits] = [Number(attributes.number), Number(attributes.hits)];
        if (Number.isNaN(line + hits)) throw new InputError('A `<line>` lacks a numeric `number` or `hits`.');
        file.mark(line, hits > 0);
      },
      finish: () => ({ ...coverage.finish(), roots }),
    };
  },
};
