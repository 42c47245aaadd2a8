import { useEffect, useState, type ReactNode } from 'react';
import { textOf, type Input } from '../../kit/parts/input';

interface Props {
  incoming: Input;
  /** Opens the text, or throws a refusal. */
  take(text: string): void;
  onClose(): void;
}

/** Opens a file that needs no preview, or says what is wrong with it. */
export function Opening({ incoming, take, onClose }: Props): ReactNode {
  const [problem, setProblem] = useState('');
  useEffect(() => {
    let wanted = true;
    textOf(incoming)
      .then((text) => wanted && take(text))
      .then(onClose, (error: Error) => setProblem(error.message));
    return () => void (wanted = false);
  }, [incoming, take, onClose]);
  return (
    problem && (
      <p className="problem" role="alert">
        {problem}
      </p>
    )
  );
}
