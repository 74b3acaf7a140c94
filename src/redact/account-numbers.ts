import { anyOfExactly } from '../text/patterns.js';
import { REDACTED, type Span, spansOf } from './spans.js';

const CARD_DIGITS = anyOfExactly(
  /\d{4}([ .-])\d{4}\1\d{4}\1\d{4}(?:\1\d{3}(?![\d/]))?/, // 4111 1111 1111 1111
  /\d{4}[ -]\d{6}[ -]\d{4,5}/, // 3782 822463 10005
  /\d{13,16}/,
);
/** A card's digits, unless they are part of a fraction, a file's name or an id. */
const CARD = new RegExp(
  String.raw`(?<![\w-]|(?:task|job|run|build)s?/|\d\.)(?:${CARD_DIGITS.source})(?![\w-]|\.\d)`,
  'g',
);
const ISSUED = anyOfExactly(
  /^(?:4\d|5[1-5]|2[2-7]|35|6[0245])\d{14}$/, // Visa, Mastercard, JCB, Discover, UnionPay
  /^4\d{12}$/, // older Visa
  /^3[47]\d{13}$/, // American Express
  /^3[068]\d{12}$/, // Diners Club
);

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 === 0 ? 1 : 2));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

function isCard(number: string, { index = 0, input = '' }: RegExpMatchArray): boolean {
  const digits = number.replace(/\D/g, '');
  // Three more digits belong to a long number, or are its security code.
  const card = digits.slice(0, 16);
  // A mistyped number is still somebody's card.
  const isNamed = /card(?:[ _-]?(?:number|no))?\W{0,4}$/i.test(input.slice(Math.max(0, index - 20), index));
  return isNamed || (ISSUED.test(card) && (passesLuhn(card) || passesLuhn(digits)));
}

const IBAN = /\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){2,7}(?: ?[A-Z\d]{1,3})?\b/g;

function isIban(number: string): boolean {
  const plain = number.replaceAll(' ', '');
  const digits = (plain.slice(4) + plain.slice(0, 4)).replace(/[A-Z]/g, (letter) => `${Number.parseInt(letter, 36)}`);
  return plain.length >= 15 && BigInt(digits) % 97n === 1n;
}

const SOCIAL_SECURITY = /(?<![\w-])\d{3}-\d\d-\d{4}(?![\w-])/g;

/** Numbers of payment cards, bank accounts and US social security. Check digits tell the first two from ids. */
export function findAccountNumbers(text: string): Span[] {
  if (!/\d{4}[ .-]?\d{4}|\d-\d\d-\d{4}/.test(text)) return [];
  return [
    ...spansOf(text, CARD, REDACTED, isCard),
    ...spansOf(text, IBAN, REDACTED, isIban),
    ...spansOf(text, SOCIAL_SECURITY, REDACTED),
  ];
}
