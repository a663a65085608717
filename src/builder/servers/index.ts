// The web servers that the builder writes for.
import type { ServerName } from '../choices.ts';
import { apache } from './apache.ts';
import { caddy } from './caddy.ts';
import { lighttpd } from './lighttpd.ts';
import { nginx } from './nginx.ts';
import type { WebServer } from './server.ts';

export const WEB_SERVERS: Record<ServerName, WebServer> = { apache, nginx, lighttpd, caddy };
