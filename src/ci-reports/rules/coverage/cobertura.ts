import { InputError } from '../../../model/errors.js';
import type { Format } from '../format.js';
import type { XmlEvent } from '../syntax/xml.js';
import { type FileCoverage, LineCoverage } from './line-coverage.js';

export const cobertura: Format<XmlEvent> = {
  name: 'cobertura',
  title: 'Cobertura',
  // Clover has the same root, with a `generated` attribute.
  recognises: (event) =>
    event.type === 'open' && event.parents.length === 0 && event.name === 'coverage' && !event.attributes.generated,
  start() {
    const coverage = new LineCoverage();
    let file: FileCoverage | undefined;
    return {
      take(event) {
        if (event.type !== 'open') return;
        const { name, parents, attributes } = event;
        if (name === 'class') file = coverage.file(attributes.filename ?? attributes.name ?? '');
        // A class lists its lines once more under its methods.
        if (name !== 'line' || parents.at(-2) !== 'class' || !file) return;
        const [line, hits] = [Number(attributes.number), Number(attributes.hits)];
        if (Number.isNaN(line + hits)) throw new InputError('A `<line>` lacks a numeric `number` or `hits`.');
        file.mark(line, hits > 0);
      },
      finish: () => coverage.finish(),
    };
  },
};
