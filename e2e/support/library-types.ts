// Compiled against the package's declarations, and never run.
import { ask, walk } from 'nearring-explorer';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };
declare const [g, text]: [number, string];

typeOf((await ask('S3', 'order')).value).is<number>(true);
typeOf((await ask('I(Q8)', 'is-ring')).value).is<boolean>(true);
typeOf((await ask('I(A4)', 'is-regular')).value).is<boolean | null>(true);
typeOf((await ask('I(Q8)', 'size')).certainty).is<'proved' | 'bounded-error' | 'lower-bound' | undefined>(true);
typeOf((await ask('I(S3)', 'orbit((1 2))')).value).is<number[]>(true);
typeOf((await ask('I(S3)', `orbit(${g})`)).value).is<number[]>(true);
typeOf((await ask('S3', 'count(subgroups)')).value).is<number | string>(true);
typeOf((await ask('I(S3)', 'count(radical(1/2))')).value).is<number | string>(true);
typeOf((await ask('S3', 'page(near-rings, 0, 5)')).value).is<number[][][]>(true);
typeOf((await ask('S3', 'page(left-cosets([0, 1]), 0, 5)')).value).is<number[][]>(true);
typeOf((await ask('S3', text)).value).is<unknown>(true);
await ask('S3', 'order', { onPartial: ({ value }) => typeOf(value).is<number>(true) });
for await (const table of walk('S3', 'near-rings')) typeOf(table).is<number[][]>(true);

// @ts-expect-error A misspelt name.
await ask('S3', 'ordr');
// @ts-expect-error An internal question.
await ask('S3', 'describe');
// @ts-expect-error No list to count.
await ask('S3', 'count(order)');
// @ts-expect-error No list to walk over.
walk('S3', 'order');
