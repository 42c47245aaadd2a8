// What an answer has to say beyond its own reason, whatever the question.

export const BUILT_ON_SAMPLING =
  'This was built from a near-ring whose members were found by sampling. The chance that any were missed is below $2^{−64}$.';

export const SAMPLED = 'The members of $N$ were found by sampling, with a chance below $2^{−64}$ that any were missed.';
