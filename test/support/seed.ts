import fc from 'fast-check';

fc.configureGlobal({ seed: 20260301, numRuns: 300 });
