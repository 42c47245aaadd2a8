import { Fragment, useState, type ReactNode } from 'react';

const LONGEST_PLAIN = 15;

export const grouped = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, ',');

export function Factors({ factors }: { factors: readonly (readonly [number, number])[] }): ReactNode {
  return factors.map(([prime, exponent], i) => (
    <Fragment key={prime}>
      {i > 0 && ' · '}
      {prime}
      {exponent > 1 && <sup>{exponent}</sup>}
    </Fragment>
  ));
}

interface Props {
  /** Decimal digits. */
  value: string;
  /** Pairs of a prime and its exponent. */
  factors?: readonly (readonly [number, number])[];
}

/** A whole number. A large one is factored or rounded, with its digits a click away. */
export function BigNumber({ value, factors }: Props): ReactNode {
  const [digits, setDigits] = useState(false);
  if (value.length <= LONGEST_PLAIN)
    return (
      <span className="number">
        {grouped(value)}
        {factors && value.length > 3 && (
          <span className="factored">
            {' = '}
            <Factors factors={factors} />
          </span>
        )}
      </span>
    );
  return (
    <span className="number">
      {factors ? (
        <Factors factors={factors} />
      ) : (
        <>
          {`${value[0]}.${value.slice(1, 4)}… × 10`}
          <sup>{value.length - 1}</sup>
        </>
      )}{' '}
      <button className="link" aria-expanded={digits} onClick={() => setDigits(!digits)}>
        {value.length} digits
      </button>
      {digits && <span className="digits">{value}</span>}
    </span>
  );
}
