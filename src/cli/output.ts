import { fstatSync, writeFileSync } from 'node:fs';

const STANDARD_OUTPUT = 1;

function giveUp(error: NodeJS.ErrnoException): never {
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (error.code === 'EPIPE') process.exit();
  console.error(`Cannot write the output: ${error.message}`);
  process.exit(2);
}

process.stdout.on('error', giveUp);

const toFile = fstatSync(STANDARD_OUTPUT).isFile();

/** Writes to standard output, or ends the program. */
export function write(text: string): void {
  try {
    // Node's stream takes a write for done when a full disk has room for only a part of it.
    if (toFile) writeFileSync(STANDARD_OUTPUT, text);
    else process.stdout.write(text);
  } catch (error) {
    giveUp(error as NodeJS.ErrnoException);
  }
}

export const print = (line: string): void => write(`${line}\n`);
