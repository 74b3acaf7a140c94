export { readCiReports, readMaskedReports } from './read.js';
export { parseCiReport } from './rules/report-reader.js';
export { placesInTrace } from './rules/tests/stack-trace.js';
export { withoutColour } from './rules/text.js';
