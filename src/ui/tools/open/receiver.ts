import type { Input } from '../../kit/parts/input';

/** An open dialog that takes what comes in, in place of a new one. */
export const receiver: { take?(input: Input): void } = {};
