import fc from 'fast-check';

// A fixed seed keeps property tests repeatable; TEST_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 20_240_229) });
