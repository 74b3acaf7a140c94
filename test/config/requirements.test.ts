import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/config/requirements/catalogue.js';
import { readDescription } from '../../src/pull-requests/rules/description/read.js';
import { statementsOf } from '../../src/pull-requests/rules/description/statements.js';
import { inPassage, inSection } from '../../src/pull-requests/rules/description/substance.js';
import { WORDING_LISTS } from '../../src/text/wordings.js';

const wordings = WORDING_LISTS.flatMap((list) =>
  list.wordings.map(({ pattern, example }) => [list.whole ?? pattern, example]),
);
const examplesOf = (passage) => wordings.filter(([pattern]) => pattern === passage).map(([, example]) => example);

test.each(CATALOGUE.filter(({ passages }) => passages))(
  'each passage of $id has an example that meets it',
  (requirement) => {
    const meets = (example) =>
      example.includes(' ')
        ? inPassage(requirement, statementsOf(readDescription(example)))
        : inSection(requirement, readDescription(`## ${example}\nOnly the owner can read it now.`));
    for (const examples of requirement.passages.map(examplesOf)) {
      expect(examples).not.toEqual([]);
      expect(examples.filter((example) => !meets(example))).toEqual([]);
    }
  },
);
