export { reasonsInWords } from './infer.js';
