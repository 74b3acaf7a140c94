import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLines, readText } from '../../src/files/files.js';
import { BODY_LIMIT } from '../../src/model/limits.js';
import { parsePatch } from '../../src/model/patch.js';
import { clipBytes, decodeText } from '../../src/text/text.js';
import { tempFolder } from '../support/processes.js';

const TEXT = 'Café “export”\ncosts 5 €';
const crlf = TEXT.replace('\n', '\r\n');
const FORMS = [
  ['UTF-8 with a BOM and CRLF', Buffer.from(`\ufeff${crlf}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${crlf}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${crlf}`, 'utf16le').swap16()],
  ['UTF-16 without a BOM', Buffer.from(crlf, 'utf16le')],
  ['Windows-1252', Buffer.from('Caf\xe9 \x93export\x94\r\ncosts 5 \x80', 'latin1')],
  ['bare CR', Buffer.from(TEXT.replace('\n', '\r'))],
];

it.each(FORMS)('reads %s, whole or line by line', async (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  const lines = [];
  for await (const line of readLines(join(tempFolder({ file: bytes }), 'file'))) lines.push(line);
  expect(lines).toEqual(TEXT.split('\n'));
});

it('refuses another code page by name, and does not misread it', async () => {
  const windows1251 = Buffer.from('ddeaf1efeef0f220f2e5f0ffe5f220f1f2f0eeeaf3', 'hex');
  const file = join(tempFolder({ file: windows1251 }), 'file');
  await expect(readText(file, BODY_LIMIT)).rejects.toThrow('Save it as UTF-8');
  await expect(readLines(file).next()).rejects.toThrow('Save it as UTF-8');
});

it('cuts text to a number of bytes between characters', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.integer({ min: 3, max: 20 }), (text, max) => {
      const cut = clipBytes(text, max);
      expect(Buffer.byteLength(cut)).toBeLessThanOrEqual(max);
      expect(text.startsWith(cut.replace(/…$/, ''))).toBe(true);
    }),
  );
});

it("numbers a patch's lines as the new file does", () => {
  const row = fc.tuple(fc.constantFrom('+', '-', ' '), fc.constantFrom('a', '', '@@ -1 +1 @@', '++ b'));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99 }), fc.array(row), (start, rows) => {
      const kept = parsePatch([`@@ -1,2 +${start},3 @@`, ...rows.map((parts) => parts.join(''))].join('\n')).filter(
        ({ kind }) => kind !== 'removed',
      );
      expect(kept.map(({ line, text }) => [line, text])).toEqual(
        rows.filter(([sign]) => sign !== '-').map(([, text], at) => [start + at, text]),
      );
    }),
  );
});
