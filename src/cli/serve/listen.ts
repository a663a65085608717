// Opens a server's port, or says plainly why it cannot.
import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { InputError } from '../../input/input-error.ts';

export const DEFAULT_PORT = 4321;

const REASONS: Record<string, string> = {
  EADDRINUSE: 'the port is already in use; choose another with --port',
  EACCES: 'this user may not open that port; choose one above 1023 with --port',
  EADDRNOTAVAIL: 'not an address of this machine; check --host',
  ENOTFOUND: 'no such host; check --host',
  EAI_AGAIN: 'no such host; check --host',
};

/** Gives the origin to browse. Port 0 takes any free one, and so does no port if the default is taken. */
export async function listen(server: Server, host: string, chosen?: number): Promise<string> {
  const port = chosen ?? DEFAULT_PORT;
  const name = isIPv6(host) ? `[${host}]` : host;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && chosen === undefined) {
      console.error(`Port ${port} is already in use, so a free one is taken`);
      return listen(server, host, 0);
    }
    throw new InputError(`${name}:${port}`, REASONS[code] ?? message);
  }
  const isEveryAddress = host === '0.0.0.0' || host === '::';
  return `http://${isEveryAddress ? 'localhost' : name}:${(server.address() as AddressInfo).port}`;
}
