import type { ReactNode } from 'react';
import { currentScreen, open } from '../../../state/screen';
import { useAsk, type Reply } from '../../kit/hooks/answers';
import { useStructure } from '../../kit/hooks/structure';
import { CheckedField } from '../../kit/parts/CheckedField';

/** Opens another structure in the view that is on screen. */
export const rebuild = (of: string): void => open({ of, view: currentScreen().view });

export const call = (form: string, args: readonly (string | number)[]): string => `${form}(${args.join(', ')})`;

interface Props {
  label: string;
  value: string;
  placeholder?: string;
  /** The whole expression, with this text in it. */
  expressionWith(text: string): string;
}

/** A field for one part of an expression. The structure changes only once the whole is good. */
export function PartField({ expressionWith, ...field }: Props): ReactNode {
  const ask = useAsk();
  async function check(text: string): Promise<Reply<unknown>> {
    const reply = await ask('describe', [], expressionWith(text));
    // A refusal's spot points into the whole expression, which the field does not show.
    return { ...reply, refused: reply.refused && { error: reply.refused.error } };
  }
  return <CheckedField {...field} check={check} onGood={(text) => rebuild(expressionWith(text.trim()))} />;
}

/** A field for one argument of the form on screen. */
export function ArgumentField({ label, index }: { label: string; index: number }): ReactNode {
  const { form, args } = useStructure();
  return <PartField label={label} value={args[index]} expressionWith={(text) => call(form, args.with(index, text))} />;
}
