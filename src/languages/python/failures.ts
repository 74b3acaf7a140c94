import type { Failures } from '../failures.js';

export const failures: Failures = {
  innermostFrame: 'last',
  importsOwnFilesByName: true,
  signs: [
    {
      means: 'missing-module',
      pattern: /No module named '([\w.]+)'/,
      example: "ModuleNotFoundError: No module named 'shop.cart'",
    },
    {
      means: 'not-installed',
      pattern: /fixture '\w+' not found|async def functions are not natively supported|No module named pytest/,
      example: "fixture 'mocker' not found",
    },
    {
      means: 'not-installed',
      pattern: /error: unrecognized arguments: |Missing required plugins|PackageNotFoundError|DistributionNotFound/,
      example: 'pytest: error: unrecognized arguments: --cov',
    },
    {
      // A value of the wrong type lacks an attribute, and the code lacks no name.
      means: 'error',
      pattern: /'(?:NoneType|str|bytes|int|float|bool|list|tuple|dict|set)' object has no attribute/,
      example: "AttributeError: 'NoneType' object has no attribute 'group'",
    },
    {
      means: 'missing-name',
      pattern: /(?:cannot import name|has no attribute|does not have the attribute) '(\w+)'/,
      example: "AttributeError: 'Stack' object has no attribute 'peek'",
    },
    {
      // From a class's own `__getattr__`.
      means: 'missing-name',
      pattern: /^(?:E +)?AttributeError: '?(\w+)'?$/,
      example: 'AttributeError: peek',
    },
    {
      means: 'missing-file',
      pattern: /No such file or directory: '([^']+)'/,
      example: "FileNotFoundError: [Errno 2] No such file or directory: 'rates.json'",
    },
    {
      means: 'wrong-call',
      pattern: /unexpected keyword argument '(\w+)'/,
      example: "TypeError: clamp() got an unexpected keyword argument 'low'",
    },
    {
      means: 'wrong-call',
      pattern: /\b(\w+)\(\) (?:takes .* (?:was|were) given|takes no arguments|missing \d+ required)/,
      example: 'TypeError: clamp() takes 1 positional argument but 2 were given',
    },
    {
      // The class lacks a method such as `__getitem__`.
      means: 'wrong-call',
      pattern: /TypeError: (?:object of type )?'(\w+)' (?:object (?:is not|does not support) |has no len)/,
      example: "TypeError: 'Stack' object is not subscriptable",
    },
    {
      means: 'unbound-name',
      pattern: /(?:NameError: name|UnboundLocalError: .*variable) '(\w+)'/,
      example: "NameError: name 'limit' is not defined",
    },
    { means: 'build', pattern: /^(?:E +)?(?:Indentation|Tab)Error: /, example: 'IndentationError: unexpected indent' },
    {
      means: 'crash',
      pattern: /^Fatal Python error|worker '\w+' crashed|^(?:E +|INTERNALERROR> )?SystemExit\b/,
      example: 'Fatal Python error: Segmentation fault',
    },
    { means: 'hang', pattern: /^(?:E +)?Failed: Timeout/, example: 'Failed: Timeout >2.0s' },
    {
      means: 'assertion',
      pattern: /^(?:E +)?(?:assert |AssertionError\b|Failed: )|\[XPASS\(strict\)\]/,
      example: 'E   assert -1 == 3',
    },
    {
      means: 'error',
      pattern: /^(?:E +[\w.]+(?::|$)|[\w.]*(?:Error|Exception|Warning)(?::|$))/,
      example: 'ValueError: step cannot be 0',
    },
  ],
};
