import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { CinephiliaError, quote } from '../error.js';
import { readArguments, VALUE } from './arguments.js';
import { errorCode, print } from './io.js';

const HOST = '127.0.0.1';
/** Fixed, since a browser keeps the saved work for one port alone. */
const DEFAULT_PORT = 2463;
/** This module is built into dist/cli/. */
const FOLDER = fileURLToPath(new URL('../web', import.meta.url));

export const help = `Usage: cinephilia web [--port N]

Serves the festival planner's web page on ${HOST} until Ctrl-C. The page needs no
server of its own: this folder works on any static host.

  ${FOLDER}

Options:
  --port N   ${DEFAULT_PORT} by default; 0 takes any free port
`;

const CAUSES: Record<string, string> = { EADDRINUSE: 'is in use', EACCES: 'is reserved' };

export async function run(args: string[]): Promise<number> {
  const { flags, file } = readArguments('web', args, { port: VALUE });
  if (file !== undefined) throw new CinephiliaError(`web takes no file; choose ${quote(file)} in the page`);
  const port = flags.port ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new CinephiliaError(`--port is ${quote(port)}; give a number from 0 to 65535`);
  }
  // sirv lists the folder once and looks each request up in that list, so no path can lead outside it.
  const server = createServer(
    sirv(FOLDER, { etag: true, setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache') }),
  );
  try {
    await once(server.listen(Number(port), HOST), 'listening');
  } catch (error) {
    const cause = CAUSES[errorCode(error)] ?? `cannot be opened (${errorCode(error)})`;
    throw new CinephiliaError(`port ${port} ${cause}; choose another with --port, or --port 0 for any free one`);
  }
  print(`Cinephilia is at http://${HOST}:${(server.address() as AddressInfo).port}/\nPress Ctrl-C to stop.\n`);
  await once(process, 'SIGINT');
  server.close().closeAllConnections();
  return 0;
}
