import { goBench } from './benchmarks/go.js';
import { JSON_BENCHMARKS } from './benchmarks/json.js';
import { cargo } from './cargo.js';
import { clover } from './coverage/clover.js';
import { cobertura } from './coverage/cobertura.js';
import { goCover } from './coverage/go-cover.js';
import { ISTANBUL_SHRINKERS, istanbul } from './coverage/istanbul.js';
import { jacoco } from './coverage/jacoco.js';
import { lcov } from './coverage/lcov.js';
import { simplecov } from './coverage/simplecov.js';
import { checkstyle } from './scans/checkstyle.js';
import { ESLINT_SHRINKERS, eslint } from './scans/eslint.js';
import { sarif } from './scans/sarif.js';
import { SARIF_RESULTS } from './scans/sarif-schema.js';
import { ctrf } from './tests/ctrf.js';
import { goTest } from './tests/go-test.js';
import { JEST_SHRINKERS, jest } from './tests/jest.js';
import { junit } from './tests/junit.js';
import { mocha } from './tests/mocha.js';
import { tap } from './tests/tap.js';
import { trx } from './tests/trx.js';

// The first to recognise a file reads it: Clover comes before Cobertura, whose root it shares.
export const XML_FORMATS = [junit, trx, clover, cobertura, jacoco, checkstyle];
export const JSON_FORMATS = [jest, mocha, ctrf, istanbul, simplecov, sarif, eslint, ...JSON_BENCHMARKS];
export const LINE_FORMATS = [tap, goTest, cargo, lcov, goCover, goBench];

/** They apply to all JSON, since its format is known only at its end. */
export const JSON_SHRINKERS = [SARIF_RESULTS, ...JEST_SHRINKERS, ...ISTANBUL_SHRINKERS, ...ESLINT_SHRINKERS];

export const KNOWN_FORMATS = [...XML_FORMATS, ...JSON_FORMATS, ...LINE_FORMATS].map(({ title }) => title).join(', ');
