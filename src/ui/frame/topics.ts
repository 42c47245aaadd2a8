import type { Description } from '../kit/hooks/structure';
import { viewsOf, type TopicName, type View } from '../kit/manifest';

interface Topic {
  title: string;
  /** What a reader who comes here wants to know. */
  question: string;
  /** Whether it has a tab. The others are listed under "More". */
  inFront?(structure: Description): boolean;
}

const TOPICS: Record<TopicName, Topic> = {
  structure: { title: 'Structure', question: 'What is N like inside?', inFront: () => true },
  action: { title: 'Action', question: 'What does N do to its group?', inFront: () => true },
  census: { title: 'Near-rings on it', question: 'Which near-rings does it carry?', inFront: () => true },
  likeness: { title: 'Comparing', question: 'Is it like another?' },
  laws: { title: 'Laws', question: 'Does a law hold?' },
  semigroup: {
    title: 'Semigroup',
    question: 'What is it like as a semigroup?',
    inFront: (structure) => structure.group === null,
  },
  methods: { title: 'Methods', question: 'How do the papers compute it?' },
};

/** The views that answer one question, or a single view that stands by itself. */
export interface Tab {
  title: string;
  question?: string;
  inFront: boolean;
  views: View[];
}

/** A structure's views by topic, each topic at the place of its first view. */
export function tabsOf(structure: Description): Tab[] {
  const tabs = new Map<string, Tab>();
  for (const view of viewsOf(structure)) {
    const topic = view.topic && TOPICS[view.topic];
    const { title } = topic ?? view;
    const inFront = !topic || (topic.inFront?.(structure) ?? false);
    if (!tabs.has(title)) tabs.set(title, { title, question: topic?.question, inFront, views: [] });
    tabs.get(title)!.views.push(view);
  }
  return [...tabs.values()];
}
