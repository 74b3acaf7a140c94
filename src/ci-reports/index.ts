export { readCiReports } from './read.js';
export { readMaskedReports } from './read-masked.js';
export { parseCiReport } from './rules/report-reader.js';
export { withoutColour } from './rules/text.js';
