import type { ReactNode } from 'react';
import { change } from '../../state/screen';
import { useAsk } from '../kit/hooks/answers';
import { useStructure } from '../kit/hooks/structure';
import { CheckedField } from '../kit/parts/CheckedField';

/** A field for one argument of the expression on screen. A refusal points into that argument. */
export function ArgumentField({ label, index }: { label: string; index: number }): ReactNode {
  const { form, args } = useStructure();
  const ask = useAsk();
  const expression = (text: string): string => `${form}(${args.with(index, text).join(', ')})`;
  async function check(text: string): ReturnType<typeof ask<'describe'>> {
    const reply = await ask('describe', [], expression(text));
    if (!reply.refused?.spot) return reply;
    const offset = `${form}(${args.slice(0, index).join(', ')}${index > 0 ? ', ' : ''}`.length;
    const [start, end] = [reply.refused.spot.start - offset, reply.refused.spot.end - offset];
    return {
      ...reply,
      refused: { ...reply.refused, spot: start >= 0 && start <= text.length ? { start, end } : undefined },
    };
  }
  return (
    <CheckedField
      label={label}
      value={args[index]}
      check={check}
      onGood={(text) => change({ of: expression(text), select: undefined, step: undefined, item: undefined })}
    />
  );
}
