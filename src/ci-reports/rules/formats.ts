import { goBench } from './benchmarks/go.js';
import { JSON_BENCHMARKS } from './benchmarks/json.js';
import { cargo } from './cargo.js';
import { cobertura } from './coverage/cobertura.js';
import { goCover } from './coverage/go-cover.js';
import { jacoco } from './coverage/jacoco.js';
import { lcov } from './coverage/lcov.js';
import { sarif } from './scans/sarif.js';
import { ctrf } from './tests/ctrf.js';
import { goTest } from './tests/go-test.js';
import { jest } from './tests/jest.js';
import { junit } from './tests/junit.js';
import { mocha } from './tests/mocha.js';
import { tap } from './tests/tap.js';
import { trx } from './tests/trx.js';

export const XML_FORMATS = [junit, trx, cobertura, jacoco];
export const JSON_FORMATS = [jest, mocha, ctrf, sarif, ...JSON_BENCHMARKS];
export const LINE_FORMATS = [tap, goTest, cargo, lcov, goCover, goBench];

export const KNOWN_FORMATS = [...XML_FORMATS, ...JSON_FORMATS, ...LINE_FORMATS].map(({ title }) => title).join(', ');
