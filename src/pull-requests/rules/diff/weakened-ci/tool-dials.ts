import { anyOf } from '../../../../text/patterns.js';
import { type Dial, isLowered, isRaised, movesDown } from './dials.js';

const FLOOR = 'A coverage floor is lowered';
const STRICTNESS = 'A strict setting is turned off';

const isLoweredOrGone: Dial['isLooser'] = (old, now) => Number(old) > 0 && (now === undefined || isLowered(old, now));
const isTurnedOff: Dial['isLooser'] = (old, now) =>
  old === undefined ? now === 'false' : /^(?:true|on)$/.test(old) && !/^(?:true|on)$/.test(now ?? '');

/** The settings of test runners, compilers and linters. */
export const TOOL_DIALS: Dial[] = [
  {
    says: FLOOR,
    key: /fail[-_]under|(?:^|\.)min(?:imum)?[-_]?coverage|coverage[-_]?(?:threshold|min\w*|floor)$/i,
    isLooser: isLoweredOrGone,
    example: ['pyproject.toml', 'addopts = "--cov-fail-under=90"', 'addopts = "--cov-fail-under=60"'],
  },
  {
    says: FLOOR,
    key: /^(?:[\w.]+\.)?(?:lines|branches|functions|statements)$/,
    near: /cover|threshold|jest|vite|karma|nyc|\bc8|package\.json/i,
    isLooser: isLoweredOrGone,
    example: ['jest.config.js', '      branches: 80,', '      branches: 50,'],
  },
  {
    says: FLOOR,
    key: /^(?:minimum|minBound|minValue|target|Threshold)$/,
    near: /cover|codecov|jacoco|limit|pom\.xml/i,
    isLooser: isLowered,
    example: ['pom.xml', '  <minimum>0.80</minimum>', '  <minimum>0.40</minimum>'],
  },
  {
    says: FLOOR,
    files: /codecov\.ya?ml$/,
    key: /^(?:threshold|informational)$/,
    isLooser: (old, now) => now === 'true' || isRaised(old, now),
    example: ['codecov.yml', '        threshold: 1%', '        threshold: 20%'],
  },
  {
    says: STRICTNESS,
    files: /[jt]sconfig[\w.-]*\.json$|deno\.jsonc?$/,
    key: /^(?:strict\w*|alwaysStrict|noImplicit\w+|noUnchecked\w+|noUnused\w+|noFallthrough\w+|exactOptional\w+|checkJs)$/,
    isLooser: isTurnedOff,
    example: ['tsconfig.json', '    "noImplicitAny": true,', '    "noImplicitAny": false,'],
  },
  {
    says: STRICTNESS,
    files: /(?:mypy\.ini|pytest\.ini|pyproject\.toml|setup\.cfg|tox\.ini)$/,
    key: /^(?:strict(?:_\w+)?|disallow_\w+|check_untyped_defs|warn_(?:return_any|unreachable)|xfail_strict)$/,
    isLooser: isTurnedOff,
    example: ['mypy.ini', 'strict = True', 'strict = False'],
  },
  {
    says: STRICTNESS,
    key: /^(?:(?:treat|all)?warnings_?as_?errors|failOn(?:Warnings?|Violation|Error|Risky)|forbidOnly)$/i,
    isLooser: (old, now) => old === 'true' && now !== 'true',
    example: [
      'App.csproj',
      '<TreatWarningsAsErrors>true</TreatWarningsAsErrors>',
      '<TreatWarningsAsErrors>false</TreatWarningsAsErrors>',
    ],
  },
  {
    says: 'Failures are now ignored',
    key: anyOf(
      /^(?:ignoreFailures|testFailureIgnore|(?:D?maven\.test\.)failure\.ignore)$/, // Gradle, Maven
      /^(?:ignore_errors|ignoreBuildErrors|ignoreDuringBuilds|noCheck|dangerouslyIgnoreUnhandledErrors)$/, // mypy, Next.js, tsc, Vitest
    ),
    files: /(?<!\.ya?ml)$|workflows/,
    isLooser: movesDown(['true', 'false'], 'false'),
    example: ['build.gradle', '', '  ignoreFailures = true'],
  },
  {
    says: 'Tests are left out',
    files: /pom\.xml$/,
    key: /^(?:skipTests|maven\.test\.skip)$/,
    isLooser: movesDown(['true', 'false'], 'false'),
    example: ['pom.xml', '', '  <skipTests>true</skipTests>'],
  },
  {
    says: 'More warnings are allowed',
    key: /^max-?warnings$/i,
    isLooser: isRaised,
    example: ['package.json', '"lint": "eslint . --max-warnings 0"', '"lint": "eslint . --max-warnings 50"'],
  },
  {
    says: 'A lint rule no longer fails the check',
    files: /eslint|oxlint|biome\.json|Cargo\.toml$/,
    key: /./,
    isLooser: (old, now) => /^(?:error|deny|forbid)$/.test(old ?? '') && /^(?:off|warn|allow)$/.test(now ?? ''),
    example: ['eslint.config.js', "  'no-undef': 'error',", "  'no-undef': 'off',"],
  },
];
