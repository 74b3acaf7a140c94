export { readMaskedReports } from './read-masked.js';
export { withoutColour } from './rules/text.js';
