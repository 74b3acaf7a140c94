export { gatherProof, type ProofRequest, type RunFacts } from './gather.js';
export { stamps } from './run-job.js';
