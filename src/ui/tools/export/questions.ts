import { useEffect, useState } from 'react';
import { useAsk } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import { useSelection } from '../../kit/hooks/selection';
import { useStructure } from '../../kit/hooks/structure';
import { viewNamed, type Shown } from '../../kit/manifest';

async function questionsOnScreen(shown: Shown): Promise<string> {
  const view = viewNamed(shown.screen.view, shown.structure);
  return ('exports' in view && (await view.exports?.(shown))?.join(', ')) || '';
}

/** The questions for GAP: those that the view exports, until the reader changes them. Undefined until it has named them. */
export function useQuestions(): [questions: string | undefined, change: (questions: string) => void] {
  const [selected] = useSelection();
  const [shown] = useState<Shown>({ structure: useStructure(), screen: useScreen(), selected, ask: useAsk() });
  const [questions, setQuestions] = useState<string>();
  useEffect(() => void questionsOnScreen(shown).then((named) => setQuestions((typed) => typed ?? named)), [shown]);
  return [questions, setQuestions];
}
