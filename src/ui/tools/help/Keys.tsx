import type { ReactNode } from 'react';
import { Section } from '../../kit/parts/Inspector';

const ARROWS = ['←', '↑', '→', '↓'];

const KEYS: Record<string, [keys: string[], does: string][]> = {
  Anywhere: [
    [['?'], 'Opens this list'],
    [['/', 'Ctrl+K'], 'Go to the box. Ctrl+K does so from another field too'],
    [['Esc'], 'Closes a menu, a definition or a dialog'],
    [['Ctrl+V'], 'Opens a table that you have copied'],
    [['Back', 'Forward'], 'The browser’s buttons undo and redo'],
  ],
  'In the box': [
    [['↓', '↑'], 'Open the suggestions, and move through them'],
    [['Enter'], 'Opens the suggestion, or else what you typed'],
    [['Esc'], 'Closes the suggestions'],
  ],
  'In a table or a lattice': [
    [ARROWS, 'Move between cells or nodes'],
    [['Enter'], 'Selects. A second node gives the meet and the join'],
  ],
  'In an arrow diagram': [[['Enter'], 'Picks an element, and then its new image']],
  'In the workbench': [
    [['Enter', 'Tab', ...ARROWS], 'Move between cells. Typing over a head renames the element'],
    [['Esc', 'Tab'], 'One after the other, leave the table'],
    [['Ctrl+Z', 'Ctrl+Y'], 'Undo and redo'],
  ],
  'While presenting': [
    [['Page Down', '→', 'Space'], 'Reveal the next answer, or take the next step, or show the next slide'],
    [['Page Up', '←'], 'Go back a step or a slide'],
    [['Esc'], 'Stops presenting'],
  ],
};

export function Keys(): ReactNode {
  return Object.entries(KEYS).map(([where, rows]) => (
    <Section key={where} title={where}>
      <dl className="help-rows">
        {rows.map(([keys, does]) => (
          <div key={does}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </Section>
  ));
}
