import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { CannotRun, codeOf, messageOf } from '../model/errors.ts';

export async function listen(app: Hono, host: string, port: number): Promise<Server> {
  const server = createServer(getRequestListener(app.fetch));
  try {
    await once(server.listen(port, host), 'listening');
    return server;
  } catch (error) {
    throw new CannotRun(describeFailure(error, host, port));
  }
}

function describeFailure(error: unknown, host: string, port: number): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return `Port ${port} is in use on ${host}. Pass another with --port, or --port 0 for any free one.`;
    case 'EACCES':
      return `This account may not listen on port ${port}. Pass one above 1023 with --port.`;
    default:
      return `Cannot listen on ${host}: ${messageOf(error)}. --host takes an address of this machine.`;
  }
}

export function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}
