import type { ReactNode } from 'react';
import './homework.css';

export function ForPractice(): ReactNode {
  return (
    <p className="hint">
      This is for homework and practice, not for examinations: the engine that marks an answer can also find it. Nothing
      is sent anywhere, except to a course site that holds the assignment as a package.
    </p>
  );
}

export function Problem({ children }: { children?: string }): ReactNode {
  return (
    children && (
      <p className="problem" role="alert">
        {children}
      </p>
    )
  );
}
