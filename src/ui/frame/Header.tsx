import type { ReactNode } from 'react';
import type { Reply } from '../kit/hooks/answers';
import { Link } from '../kit/parts/Link';
import { ExpressionBox } from './ExpressionBox';
import { HeaderTools } from './HeaderTools';

export function Header({ expression, reading }: { expression: string; reading: Reply<unknown> }): ReactNode {
  return (
    <header className="header">
      <Link to={{}} className="brand">
        <img src="./icon.svg" alt="" />
        <span>Nearring Explorer</span>
      </Link>
      <ExpressionBox expression={expression} reading={reading} />
      <HeaderTools />
    </header>
  );
}
