import type { Manifest } from '../../kit/manifest';
import { onDemand } from '../../kit/on-demand';
import type { Description } from '../../kit/hooks/structure';

const common = { topic: 'laws', suits: ({ kind, group }: Description) => group !== null || kind === 'table' } as const;

export default {
  views: [
    {
      ...common,
      name: 'identities',
      title: 'Check a law',
      order: 80,
      async exports({ screen: { law, named = '' }, ask }) {
        if (!law) return [];
        const args = [law, named].map((text) => JSON.stringify(text));
        const { answer } = await ask('law-preview', args);
        return [answer?.isSentence ? `satisfies(${named ? args.join(', ') : args[0]})` : `holds(${args[0]})`];
      },
      Component: onDemand(() => import('./IdentitiesView')),
    },
    {
      ...common,
      name: 'hardness',
      title: 'Why it is hard',
      order: 81,
      Component: onDemand(() => import('./HardnessView')),
    },
  ],
} satisfies Manifest;
