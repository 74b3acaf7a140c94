import { expect, it } from 'vitest';
import { isInOtherCodePage } from '../../src/files/code-page.js';

const within = (bytes) => Buffer.concat([Buffer.from('| a.ts:4 | CRITICAL | '), bytes, Buffer.from(' | Mend it |\n')]);

it.each([
  ['GBK', 'b2e9d1afd3efbee4'], // 查询语句
  ['GBK, two characters', 'b4edcef3'], // 错误
  ['Big5', 'ac64b8dfbb79a579aabdb1b5abf7b1b5'], // 查詢語句直接拼接
  ['Shift JIS', '93fc97cd82f08c9f8fd882b582c882a2'], // 入力を検証しない
  ['Shift JIS katakana', '83478389815b'], // エラー
  ['EUC-KR', 'c0d4b7c220b0cbc1f5'], // 입력 검증
  ['Windows-1251', 'eef8e8e1eae0'], // ошибка
  ['KOI8-R', 'cfdbc9c2cbc1'], // ошибка
  ['Windows-1253', 'f3f6dcebece1'], // σφάλμα
  ['Windows-1250', '6e696520647a6961b361'], // nie działa
  ['Czech Windows-1250', '70f8ed6d6f20f86574ec7a6563'], // přímo řetězec
])('notices one phrase in %s', (_, hex) => {
  expect(isInOtherCodePage(within(Buffer.from(hex, 'hex')))).toBe(true);
});

it.each([
  'Größe: äöüÄÖÜß',
  'Il a dit «\xa0Été créé\x85\xa0»',
  '¿Cuál? ¡Añádelo!',
  'As informações não são válidas',
  'Ünïcödé: però è così',
  'þýðing, jäääär',
  '5 m³/h ± 2 °C, \x805 \x97\x97\x97\x97 \x93½\x94',
])('takes %j for Windows-1252', (text) => {
  expect(isInOtherCodePage(within(Buffer.from(text, 'latin1')))).toBe(false);
});

it('takes UTF-8 that was cut inside a character for UTF-8', () => {
  expect(isInOtherCodePage(within(Buffer.from('查询语句').subarray(0, -1)))).toBe(false);
});
