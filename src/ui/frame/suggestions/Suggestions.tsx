import {
  Fragment,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import { literal } from '../../../language/prose/prose';
import { useAnswer } from '../../kit/hooks/answers';
import { isGroup } from '../../kit/hooks/structure';
import { Prose } from '../../kit/parts/Prose';
import { IN_TITLE } from '../../kit/suggestions/ranking';
import { best, fitting, completions, openCall, type Option } from './options';
import { useSources } from './sources';
import './suggestions.css';

const LONGEST = 200;
const PAUSE_MS = 300;

/** What the box can do with its list. */
export interface List {
  move(step: number): void;
  /** The option that the arrow keys have reached. */
  active?: Option;
  /** The view, page or fact that some words name, if they do. */
  placeNamed(text: string): Option | undefined;
}

interface Props {
  id: string;
  /** What is being typed. Without it the list is closed. */
  text?: string;
  ref: Ref<List>;
  onShow(state: { expanded: boolean; activeId?: string }): void;
  onPick(option: Option): void;
}

/** What the text would open, or its meanings if it has several. A worker is asked once the typing pauses. */
function useReadings(text: string): Option[] {
  const [paused, setPaused] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setPaused(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const { answer, refused } = useAnswer('describe', text.trim() && paused === text ? [] : null, { of: text });
  if (!answer)
    return (refused?.choices ?? []).map(({ label, expression }) => ({
      heading: 'It may mean',
      title: literal(label),
      hint: literal(expression),
      expression,
    }));
  const { title, expression, names, kind } = answer.value;
  const what = isGroup(answer.value) ? 'group of order' : kind === 'maps' ? 'maps on a group of order' : 'order';
  return [{ heading: 'Read as', title: `$${literal(title)}$`, hint: `${what} ${names.length}`, expression }];
}

const keyOf = ({ heading, title, hint }: Option): string => `${heading} ${title} ${hint}`;

/** The list under the box. The focus stays in the box, which points at the active option. */
export default function Suggestions({ id, text, ref, onShow, onPick }: Props): ReactNode {
  const { all, structures, forms } = useSources();
  const typed = text !== undefined && text.length <= LONGEST ? text : undefined;
  const call = useMemo(() => openCall(typed ?? '', forms), [typed, forms]);
  const found = useMemo(() => {
    if (typed === undefined) return [];
    const inCall = call ? completions(typed, call, structures) : [];
    return inCall.length > 0 ? inCall : best(all, typed);
  }, [typed, call, all, structures]);
  const readings = useReadings(typed ?? '').filter(
    ({ expression }) => !found.some((option) => option.expression === expression),
  );
  const options = [...readings, ...found];

  const [reached, setReached] = useState<{ key: string; over?: string }>();
  const index = reached?.over === text ? options.findIndex((option) => keyOf(option) === reached?.key) : -1;
  const [expanded, activeId] = [options.length > 0, index < 0 ? undefined : `${id}-${index}`];
  useLayoutEffect(() => {
    onShow({ expanded, activeId });
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [expanded, activeId, onShow]);

  useImperativeHandle(ref, () => ({
    active: options[index],
    move(step) {
      const next = options.at(index < 0 ? Math.min(step, 0) : (index + step) % options.length);
      setReached(next && { key: keyOf(next), over: text });
    },
    placeNamed(words) {
      const [first] = /^[\p{L}\s?-]{3,60}$/u.test(words) ? fitting(all, words) : [];
      return first && first.fit <= IN_TITLE && (first.item.to ?? first.item.fact) ? first.item : undefined;
    },
  }));

  if (!expanded && !call) return null;
  const headings = [...new Set(options.map(({ heading }) => heading))];
  return (
    <div className="suggestions" onMouseDown={(event) => event.preventDefault()}>
      {call && (
        <p className="signature">
          <code>
            {call.form.name}(
            {call.form.takes.split(', ').map((parameter, i) => (
              <Fragment key={i}>
                {i > 0 && ', '}
                {parameter === call.parameter ? <b>{parameter}</b> : parameter}
              </Fragment>
            ))}
            )
          </code>{' '}
          <span className="hint">
            {call.form.summary.replaceAll('`', '')}. For example, <code>{call.form.example}</code>
          </span>
        </p>
      )}
      {expanded && (
        <div id={id} role="listbox" aria-label="Suggestions" tabIndex={-1}>
          {headings.map((heading) => (
            <div key={heading} role="group" aria-label={heading}>
              <p aria-hidden>{heading}</p>
              {options.map(
                (option, i) =>
                  option.heading === heading && (
                    <div
                      key={i}
                      id={`${id}-${i}`}
                      role="option"
                      aria-selected={i === index}
                      onClick={() => onPick(option)}
                    >
                      <span>
                        <Prose>{option.title}</Prose>
                      </span>{' '}
                      <span className="hint">
                        <Prose>{option.hint ?? ''}</Prose>
                      </span>
                    </div>
                  ),
              )}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
