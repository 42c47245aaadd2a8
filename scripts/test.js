// Runs every check. Most of them use one core, so the lanes run side by side. A step's output shows when it ends.
import { exec } from 'node:child_process';

/** In a lane, each step waits for the one before it. The browser tests need both builds. */
const LANES = [
  ['npm run -s build', 'npm run -s build:library', 'npx playwright test'],
  ['npx vitest run'],
  ['npm run -s typecheck', 'npm run -s lint'],
];

const failed = [];

/** Whether the command succeeded. */
function run(command) {
  const began = performance.now();
  console.log(`Started: ${command}`);
  return new Promise((resolve) =>
    exec(`${command} 2>&1`, { maxBuffer: Infinity }, (error, output) => {
      const seconds = Math.round((performance.now() - began) / 1000);
      console.log(`${error ? 'FAILED' : 'Passed'} after ${seconds} s: ${command}\n${output}`.trimEnd());
      if (error) failed.push(command);
      resolve(!error);
    }),
  );
}

await Promise.all(
  LANES.map(async (lane) => {
    for (const command of lane) if (!(await run(command))) return;
  }),
);
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : 'All checks passed.');
if (failed.length > 0) process.exitCode = 1;
