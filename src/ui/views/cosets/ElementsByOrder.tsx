import type { ReactNode } from 'react';
import { ascending } from '../../../algebra/numbers';
import { useAnswer } from '../../kit/hooks/answers';
import { useScreen } from '../../kit/hooks/screen';
import { toggled, useSelection } from '../../kit/hooks/selection';
import { Answered } from '../../kit/parts/Answered';
import { moveFocus } from '../../kit/parts/ElementPicker';
import { Element } from '../../kit/parts/Elements';

/** Every element under its order. Clicking one adds it to the selection or takes it out. Orders are answers too. */
export function ElementsByOrder(): ReactNode {
  const [selection, select] = useSelection();
  const { hide } = useScreen();
  const reply = useAnswer('element-orders');
  const orders = reply.answer?.value.map((order) => (hide ? 0 : order)) ?? [];
  return (
    <Answered reply={reply}>
      {() => (
        <div className="by-order scroll" onKeyDown={moveFocus}>
          {[...new Set(orders)].sort(ascending).map((order) => (
            <div
              key={order}
              role="group"
              aria-label={hide ? 'Elements' : `Elements of order ${order}`}
              className="elements"
            >
              {!hide && <span className="hint">order {order}</span>}
              {[...orders.keys()]
                .filter((x) => orders[x] === order)
                .map((x, i) => (
                  <button
                    key={x}
                    className="bare pick"
                    tabIndex={i === 0 ? 0 : -1}
                    aria-pressed={selection.includes(x)}
                    onClick={() => select(toggled(selection, x))}
                  >
                    <Element x={x} lit={selection.includes(x)} />
                  </button>
                ))}
            </div>
          ))}
        </div>
      )}
    </Answered>
  );
}
