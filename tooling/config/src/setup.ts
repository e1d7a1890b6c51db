import fc from 'fast-check';

// A failure prints this seed and the path to the counterexample.
fc.configureGlobal({ seed: 20_240_101, numRuns: 300 });
