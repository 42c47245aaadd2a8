import { useEffect, useState } from 'react';
import type { Exercise } from '../../../formats/course/exercise';
import { wordingOf } from '../../../formats/course/set-exercise';
import type { Review } from '../../../questions/setting/review';
import { useAnswer, type Reply } from '../../kit/hooks/answers';

const TYPING_PAUSE_MS = 350;

/** The exercise as it was when its author last paused. */
export function useRested(exercise: Exercise): [rested: Exercise, waiting: boolean] {
  const text = JSON.stringify(exercise);
  const [rested, setRested] = useState({ text, exercise });
  useEffect(() => {
    if (text === rested.text) return;
    const timer = setTimeout(() => setRested({ text, exercise }), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, exercise, rested]);
  return [rested.exercise, text !== rested.text];
}

/** What the author should be warned of. An exercise that cannot be read has no solution. */
export function useReview(exercise: Exercise): Review & { reply: Reply<unknown> } {
  const figure = wordingOf(exercise).figure ?? null;
  const reply = useAnswer('review-exercise', [JSON.stringify(exercise), JSON.stringify(figure)], {
    of: '',
    background: true,
  });
  const { answer, refused } = reply;
  return { reply, ...(answer?.value ?? { unsolved: refused ? [refused.error] : [], giveaways: [] }) };
}
