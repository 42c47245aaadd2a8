import { useContext, useState, type ReactNode } from 'react';
import { change, currentScreen, open } from '../../state/screen';
import { useAnswer, type Reply } from '../kit/hooks/answers';
import { sameElements } from '../kit/hooks/selection';
import { StructureContext } from '../kit/hooks/structure';
import { useWhen } from '../kit/hooks/when';
import { Working } from '../kit/parts/Answered';
import { TextField } from '../kit/parts/TextField';
import { viewsOf } from '../kit/manifest';

/** `reading` is how the expression of the link was read. What is typed reaches the link only once it is good. */
export function ExpressionBox({ expression, reading }: { expression: string; reading: Reply<unknown> }): ReactNode {
  const shown = useContext(StructureContext);
  const [tried, setTried] = useState<{ text: string; over: string }>();
  const typed = tried?.over === expression ? tried.text : undefined;
  const attempt = useAnswer('describe', typed ? [] : null, { of: typed });
  const reply = typed ? attempt : reading;

  useWhen(attempt.answer, ({ value: next }) => {
    setTried(undefined);
    const { view } = currentScreen();
    if (shown?.kind === next.kind && sameElements(shown.names, next.names)) change({ of: typed });
    else open({ of: typed, view: viewsOf(next).some(({ name }) => name === view) ? view : undefined });
  });

  const submit = (text: string): void => (text.trim() ? setTried({ text, over: expression }) : open({}));
  return (
    <div className="expression" aria-busy={reply.busy}>
      <TextField
        label="Expression"
        hideLabel
        placeholder="I(A4), or generated(Z6, x -> 2x + 1)"
        value={expression}
        refused={reply.refused ?? (reply.failure ? { error: reply.failure } : undefined)}
        onSubmit={submit}
        onOffer={submit}
        onReset={() => setTried(undefined)}
      />
      {reply.busy && <Working reply={reply} />}
    </div>
  );
}
