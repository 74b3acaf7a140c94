import { cargoBench } from './benchmarks/cargo.js';
import { goBench } from './benchmarks/go.js';
import { JSON_BENCHMARKS } from './benchmarks/json.js';
import { cobertura } from './cobertura.js';
import { goCover } from './go-cover.js';
import { jacoco } from './jacoco.js';
import { junit } from './junit.js';
import { lcov } from './lcov.js';
import { sarif } from './sarif.js';

export const XML_FORMATS = [junit, cobertura, jacoco];
export const JSON_FORMATS = [sarif, ...JSON_BENCHMARKS];
export const LINE_FORMATS = [lcov, goCover, goBench, cargoBench];

export const KNOWN_FORMATS = [...XML_FORMATS, ...JSON_FORMATS, ...LINE_FORMATS].map(({ title }) => title).join(', ');
