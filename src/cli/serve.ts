import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { print } from './output';

const DEFAULT_PORT = 4173;

/** Serves the built app, and nothing else, to this machine alone. */
export async function serve(wanted: string | undefined): Promise<void> {
  if (wanted !== undefined && !(/^\d+$/.test(wanted) && Number(wanted) < 2 ** 16))
    throw new Error(`The port must be a number from 0 to 65535, not “${wanted}”.`);
  // sirv lists the folder once, so no request can name a file outside it.
  const files = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url)), {
    etag: true,
    setHeaders(response, path) {
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // A worker does not inherit the policy in the page's meta element; it takes the one sent with its script.
      if (path.endsWith('.js')) response.setHeader('Content-Security-Policy', "default-src 'self'");
    },
  });
  const server = createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // The app needs no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    files(request, response);
  });
  const listen = (port: number): Promise<unknown> => once(server.listen(port, '127.0.0.1'), 'listening');
  try {
    await listen(Number(wanted ?? DEFAULT_PORT));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (wanted !== undefined)
      throw new Error(`Port ${wanted} is in use. Choose another with --port.`, { cause: error });
    await listen(0);
  }
  print(`Nearring Explorer is running at http://localhost:${(server.address() as AddressInfo).port}/`);
}
