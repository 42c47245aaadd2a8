import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { limitText } from '../../../algebra/limits';
import { addressOf, LONGEST_LINK, LONGEST_SAFE } from '../../../state/screen';
import { useScreen } from '../../kit/hooks/screen';
import { Copyable } from '../../kit/parts/Copyable';
import { AsFile } from './AsFile';

/** The most bytes that a QR code holds. */
const QR_CAPACITY = 2953;

function QrCode({ text }: { text: string }): ReactNode {
  if (text.length > QR_CAPACITY) return <p className="note">This link is too long for a QR code.</p>;
  const { data, size } = encode(text, { border: 3, ecc: 'L' });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

export default function Share(): ReactNode {
  const screen = useScreen();
  const link = addressOf({ ...screen, present: undefined, draft: screen.view === 'set' ? screen.draft : undefined });
  if (link.length > LONGEST_LINK)
    return <AsFile>This screen is too large for a link, whose limit is {limitText(LONGEST_LINK)} characters.</AsFile>;
  const embedded = addressOf({
    ...screen,
    present: undefined,
    lesson: undefined,
    deck: undefined,
    draft: undefined,
    slide: undefined,
    embed: '1',
  }).replaceAll('&', '&amp;');
  return (
    <>
      <Copyable label="Link" text={link} />
      {link.length > LONGEST_SAFE ? (
        <AsFile>
          This link has {link.length.toLocaleString('en')} characters. Mail, chats and course sites may cut a link of
          more than {limitText(LONGEST_SAFE)}.
        </AsFile>
      ) : (
        <QrCode text={link} />
      )}
      <Copyable
        label="Picture alone, for a course page"
        text={`<iframe src="${embedded}" width="640" height="480" title="Nearring Explorer"></iframe>`}
      />
    </>
  );
}
