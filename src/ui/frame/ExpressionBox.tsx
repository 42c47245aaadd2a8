import { useContext, useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { change, currentScreen, open } from '../../state/screen';
import { useAnswer, type Reply } from '../kit/hooks/answers';
import { useNarrow } from '../kit/hooks/narrow';
import { useScreen } from '../kit/hooks/screen';
import { sameElements } from '../kit/hooks/selection';
import { StructureContext } from '../kit/hooks/structure';
import { useWhen } from '../kit/hooks/when';
import { onDemand } from '../kit/on-demand';
import { Working } from '../kit/parts/Answered';
import { Guard } from '../kit/parts/Guard';
import { TextField, type Typist } from '../kit/parts/TextField';
import { viewsOf } from '../kit/manifest';
import type { Option } from './suggestions/options';
import type { List } from './suggestions/Suggestions';

const Suggestions = onDemand(() => import('./suggestions/Suggestions'));
const PickedFact = onDemand(() => import('./suggestions/PickedFact'));

/** A slash outside any field, or Ctrl+K anywhere but in a dialog, leads to the box. */
function callsForBox({ key, ctrlKey, metaKey, target, defaultPrevented }: globalThis.KeyboardEvent): boolean {
  if (defaultPrevented || document.querySelector('dialog[open]')) return false;
  if (ctrlKey || metaKey) return key === 'k';
  return key === '/' && !(target instanceof Element && target.closest('input, textarea, select'));
}

/** `reading` is how the expression of the link was read. What is typed reaches the link only once it is good. */
export function ExpressionBox({ expression, reading }: { expression: string; reading: Reply<unknown> }): ReactNode {
  const narrow = useNarrow();
  const [shown, { fact }, listId] = [useContext(StructureContext), useScreen(), useId()];
  const box = useRef<HTMLDivElement>(null);
  const typist = useRef<Typist>(null);
  const list = useRef<List>(null);
  const [tried, setTried] = useState<{ text: string; over: string }>();
  const [visited, setVisited] = useState(false);
  const [typing, setTyping] = useState<string>();
  const [listed, setListed] = useState<{ expanded: boolean; activeId?: string }>({ expanded: false });
  const typed = tried?.over === expression ? tried.text : undefined;
  const attempt = useAnswer('describe', typed ? [] : null, { of: typed });
  const reply = typed ? attempt : reading;
  const input = (): HTMLInputElement => box.current!.querySelector('input')!;

  useEffect(() => {
    function onKeyDown(event: globalThis.KeyboardEvent): void {
      if (!callsForBox(event)) return;
      event.preventDefault();
      input().focus();
      input().select();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  // The link gets what the text was read as, which shows the reader how the app writes it.
  useWhen(attempt.answer, ({ value: next }) => {
    setTried(undefined);
    const [{ view }, of] = [currentScreen(), next.expression];
    if (of === expression && typing === undefined) typist.current?.type(of, true);
    if (shown?.kind === next.kind && sameElements(shown.names, next.names)) change({ of });
    else open({ of, view: viewsOf(next).some(({ name }) => name === view) ? view : undefined });
  });

  useWhen(attempt.refused, ({ choices }) => {
    const place = !choices && document.activeElement === input() && list.current?.placeNamed(typed ?? '');
    if (place) pick(place);
  });

  function submit(text: string): void {
    setTyping(undefined);
    if (text.trim()) setTried({ text, over: expression });
    else open({});
  }

  function pick({ expression: chosen, to, fact: question, draft }: Option): void {
    setTried(undefined);
    setTyping(draft);
    if (draft) {
      flushSync(() => typist.current?.type(draft));
      // The arguments of an example are there to be typed over.
      if (/\(.*\)$/.test(draft)) input().setSelectionRange(draft.indexOf('(') + 1, draft.length - 1);
      return;
    }
    typist.current?.type(chosen ?? expression, true);
    if (chosen) submit(chosen);
    else if (to) open(to);
    else change({ fact: question });
  }

  /** The keys that belong to the list never reach the field. */
  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, nativeEvent } = event;
    if (target !== input() || nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (step && typing === undefined) setTyping(input().value === expression ? '' : input().value);
    else if (step) list.current?.move(step);
    else if (key === 'Enter' && list.current?.active) pick(list.current.active);
    else if (key === 'Escape' && listed.expanded) setTyping(undefined);
    else return key === 'Escape' ? setTyping(undefined) : undefined;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={box}
      className="expression"
      aria-busy={reply.busy}
      onFocus={() => setVisited(true)}
      onBlur={() => setTyping(undefined)}
      onChange={() => setTyping(input().value)}
      onKeyDownCapture={onKeyDown}
    >
      <TextField
        ref={typist}
        label="Expression"
        hideLabel
        placeholder={narrow ? 'I(A4), x^2 on Z5, ideal' : 'A structure or a topic: I(A4), x^2 on Z5, radical'}
        value={expression}
        refused={
          typing === undefined ? (reply.refused ?? (reply.failure ? { error: reply.failure } : undefined)) : undefined
        }
        combobox={{
          'aria-autocomplete': 'list',
          'aria-keyshortcuts': '/ Control+K',
          'aria-expanded': listed.expanded,
          'aria-controls': listed.expanded ? listId : undefined,
          'aria-activedescendant': listed.activeId,
        }}
        onSubmit={submit}
        onOffer={submit}
        onReset={() => setTried(undefined)}
      />
      {reply.busy && <Working reply={reply} />}
      <Guard>
        {visited && <Suggestions ref={list} id={listId} text={typing} onShow={setListed} onPick={pick} />}
        {shown && fact && typing === undefined && <PickedFact question={fact} />}
      </Guard>
    </div>
  );
}
