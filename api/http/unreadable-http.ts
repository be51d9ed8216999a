import { STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { LIMITS } from '../../domain/kernel/limits.ts';
import { refusal } from './problems.ts';

/** For what never becomes a request. Node's own answer has no body, and so no `code`. */
export function refuseUnreadableHttp(error: NodeJS.ErrnoException, socket: Duplex): void {
  const { status, body } = refusal(
    error.code === 'HPE_HEADER_OVERFLOW'
      ? { code: 'too_large', detail: `The URL and headers are larger than ${LIMITS.headerBytes / 1024} KiB.` }
      : { code: 'unreadable_request', detail: 'The request is not valid HTTP, or did not arrive in time.' },
  );
  const text = JSON.stringify(body);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'content-type: application/problem+json',
    `content-length: ${Buffer.byteLength(text)}`,
    'connection: close',
  ];
  // Behind half of an earlier answer, this one would be read as part of it.
  if (socket.writable && socket.writableLength === 0) socket.write(`${head.join('\r\n')}\r\n\r\n${text}`);
  socket.destroy();
}
