/** The near-rings that every group has. */
export const CLASSICAL = [
  { form: 'M', symbol: 'M', meaning: 'all maps' },
  { form: 'M0', symbol: 'M₀', meaning: 'maps that fix zero' },
  { form: 'I', symbol: 'I', meaning: 'from inner automorphisms' },
  { form: 'A', symbol: 'A', meaning: 'from automorphisms' },
  { form: 'E', symbol: 'E', meaning: 'from endomorphisms' },
  { form: 'P', symbol: 'P', meaning: 'polynomial maps' },
];
