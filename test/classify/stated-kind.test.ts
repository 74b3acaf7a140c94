import { expect, it } from 'vitest';
import { statedKind } from '../../src/classify/stated-kind.js';
import { DEFAULTS } from '../../src/config/schema.js';
import { parseDocument } from '../../src/markdown/document.js';
import { readProse } from '../../src/markdown/prose.js';

it.each([
  ['[Bug]: Export', '', 'bug'],
  ['🚀 Feature request: export', '', 'feature'],
  ['[Help wanted] Export', '', 'question'],
  ['Export', 'Type: <b>Bug</b>', 'bug'],
  ['Export', '### Issue type\n\nFeature Request', 'feature'],
  ['Export', '### Type\n- [ ] Bug\n- [x] Question', 'question'],
  ['[Bug] Export', '### Issue type\n\nSupport', 'question'],
  ['Export', '### Type\n\nbug / feature / question', undefined],
  ['[Help menu] Export is missing', '', undefined],
  ['Support YAML: anchors', '', undefined],
  ['Bug icon is blurry', '', undefined],
])('the kind stated by %j with %j is %s', (title, body, kind) => {
  expect(statedKind(readProse(title, parseDocument(body), DEFAULTS.config))).toBe(kind);
});
