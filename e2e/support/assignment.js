/** Marked exercises for 1, 2 and 1 points, and a proof. */
export const ASSIGNMENT = {
  format: 'nearring-explorer/assignment',
  version: 1,
  id: 'week-4',
  title: 'Week <4> & \\input{x} 100%',
  feedback: 'at-once',
  exercises: [
    { id: 'order', kind: 'value', prompt: 'How many elements has $S_3$?', of: 'S3', ask: 'order' },
    {
      id: 'family',
      kind: 'value',
      points: 2,
      prompt: 'How many elements has $\\mathbb{Z}_{@n}$?',
      of: 'Z@n',
      ask: 'order',
      lets: [{ name: 'n', from: '10..99' }],
      solution: 'Count them.',
    },
    {
      id: 'table',
      kind: 'table',
      prompt: 'Complete the table.\n\n::figure{show=table of="Zmod(3)" only=plus}',
      of: 'Zmod(3)',
      blanks: '[[2, 2]]',
    },
    { id: 'proof', kind: 'text', points: 5, prompt: 'Prove it.' },
  ],
};
