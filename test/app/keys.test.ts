import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { KEY_SCOPES, makeKey, readKey } from '../../src/app/keys.js';
import { redact } from '../../src/redact/redact.js';

it.each(KEY_SCOPES)('makes a %s key that is good for one repository and one secret', (scope) => {
  const { key, id, madeAt } = makeKey('secret', 'Acme/App', scope);
  expect(readKey('secret', 'acme/app', key)).toEqual({ id, scope, madeAt });
  expect(readKey('secret', 'acme/app2', key)).toBeUndefined();
  expect(readKey('other', 'acme/app', key)).toBeUndefined();
  expect(parse(id)).toBe(id);
  expect(makeKey('secret', 'acme/app', scope).id).not.toBe(id);
  expect(redact(`It said ${key}`)).not.toContain(key.slice(-20));
});

it('refuses a key with its scope changed', () => {
  const { key } = makeKey('secret', 'acme/app', 'report');
  expect(readKey('secret', 'acme/app', key.replace('report', 'read'))).toBeUndefined();
});

it('refuses a key with any one character changed', () => {
  const { key } = makeKey('secret', 'acme/app', 'read');
  fc.assert(
    fc.property(fc.nat(key.length - 1), fc.string({ unit: 'binary-ascii', maxLength: 1 }), (at, char) => {
      fc.pre(key[at] !== char);
      expect(readKey('secret', 'acme/app', key.slice(0, at) + char + key.slice(at + 1))).toBeUndefined();
    }),
  );
});

it('still reads a key of the first release', () => {
  const key = ['pgk1', 'read', 'k0123456789a', 'CBis217Ca-qY4sYtVTZRUho82xnG16g_uJ_6Og-vjQU'].join('_');
  expect(readKey('secret', 'acme/app', key)).toEqual({ id: 'k0123456789a', scope: 'read', madeAt: 0 });
});
