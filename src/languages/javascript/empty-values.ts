import { wordingTable } from '../../text/wordings.js';

const BY_TYPE = wordingTable(
  { value: '[]', pattern: /^(?:Readonly)?Array</, example: 'Array<string>' },
  { value: '[]', pattern: /\[\]$/, example: 'string[]' },
  { value: '[]', pattern: /^\[/, example: '[string, number]' },
  { value: "''", pattern: /^string$/, example: 'string' },
  { value: 'false', pattern: /^boolean$/, example: 'boolean' },
  { value: 'false', pattern: /^\w+ is /, example: 'node is Leaf' },
  { value: '0', pattern: /^number$/, example: 'number' },
  { value: 'new Map()', pattern: /^(?:Readonly)?Map</, example: 'Map<string, number>' },
  { value: 'new Set()', pattern: /^(?:Readonly)?Set</, example: 'Set<string>' },
  { value: '({})', pattern: /^\{/, example: '{ size: number }' },
  { value: '({})', pattern: /^Record</, example: 'Record<string, number>' },
  { value: '() => {}', pattern: /^\(.*\) =>/, example: '(n: number) => void' },
  { value: 'this', pattern: /^this$/, example: 'this' },
);

/** A sign is a literal, an operator, or the name of what is called. */
const BY_SIGN = wordingTable(
  { value: '[]', pattern: /^\[/, example: '[1, 2]' },
  { value: '[]', pattern: /\.(?:map|filter|flatMap|split|sort|toSorted)$/, example: 'items.map' },
  { value: '[]', pattern: /^Array\.from$/, example: 'Array.from' },
  { value: '[]', pattern: /^Object\.(?:keys|values|entries)$/, example: 'Object.keys' },
  { value: "''", pattern: /^['"`]/, example: "'text'" },
  { value: "''", pattern: /^String$/, example: 'String' },
  { value: "''", pattern: /\.(?:join|trim\w*|replace\w*|pad\w+|stringify)$/, example: 'names.join' },
  { value: "''", pattern: /\.to\w*(?:Case|String|Fixed)$/, example: 'name.toLowerCase' },
  { value: 'false', pattern: /^(?:true|false)$/, example: 'true' },
  { value: 'false', pattern: /^(?:!|[=!]==?|[<>]=?|instanceof)$/, example: '===' },
  { value: 'false', pattern: /\.(?:some|every|includes|has|test|\w+sWith)$/, example: 'name.startsWith' },
  { value: '0', pattern: /^\d/, example: '42' },
  { value: '0', pattern: /^[-*/%]$/, example: '*' },
  { value: '0', pattern: /^Math\./, example: 'Math.max' },
  { value: '0', pattern: /^Number$/, example: 'Number' },
  { value: '0', pattern: /\.length$/, example: 'items.length' },
  { value: 'new Map()', pattern: /^new Map$/, example: 'new Map' },
  { value: 'new Set()', pattern: /^new Set$/, example: 'new Set' },
  { value: '({})', pattern: /^\{/, example: '{ size }' },
  { value: '() => {}', pattern: /^function$/, example: 'function' },
  { value: 'this', pattern: /^this$/, example: 'this' },
);

/** A harmless value of a function's declared type, or else of the kind that its results show. */
export function emptyValueFor(declaredType: string, signs: string[]): string {
  const row =
    BY_TYPE.find(({ pattern }) => pattern.test(declaredType)) ??
    BY_SIGN.find(({ pattern }) => signs.some((sign) => pattern.test(sign)));
  return row?.value ?? 'undefined';
}
