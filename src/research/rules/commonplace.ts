export const COMMON_WORDS = `actual add allow app behavior behaviour broken bug change click crash error expected fail
  failure feature file fix happen improve issue make missing need new open option page please problem reproduce request
  result run see show step support try update use user using version want way work wrong`;

/** What shells and runtimes say of very different faults. Only the name beside it tells one from another. */
export const STOCK_ERRORS = [
  'command not found',
  'Error: Cannot find module',
  'ModuleNotFoundError: No module named',
  'Error: ENOENT: no such file or directory',
  'Error: EACCES: permission denied',
  'Error: Command failed with exit code',
  'Error: Process completed with exit code',
  'Uncaught TypeError: Cannot read properties of undefined (reading',
  'is not a function',
  "AttributeError: 'NoneType' object has no attribute",
  'Segmentation fault (core dumped)',
  'Internal Server Error',
  'IndexError: list index out of range',
  'index out of bounds: the len is but the index is',
  'assertion failed: (left == right)',
  'called Option::unwrap() on a None value',
  'java.lang.NullPointerException',
];
