import { useRef, type ReactNode } from 'react';

/** A button that opens the browser's file chooser. */
export function FileButton({ onFile, children }: { onFile(file: File): void; children: ReactNode }): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => chooser.current!.click()}>{children}</button>
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // Otherwise choosing the same file again, after mending it, would be no change.
          target.value = '';
        }}
      />
    </>
  );
}
