import type { FastifyReply } from 'fastify';
import type { Download } from '../jobs/index.ts';

/** A plain name for old programs and the exact one for the rest. Nothing in either can end the header or its quotes. */
export function dispositionOf(name: string): string {
  const plain = name.replace(/[^\w .,()+-]/gu, '_');
  const exact = [...Buffer.from(name)]
    .map((byte) => String.fromCharCode(byte))
    .map((text) => (/[\w.-]/.test(text) ? text : `%${text.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`));
  return `attachment; filename="${plain}"; filename*=UTF-8''${exact.join('')}`;
}

/** Always as bytes to be saved, so that no result is ever shown as a page of this origin. */
export function sendAttachment(reply: FastifyReply, download: Download): FastifyReply {
  const content = download.open().once('close', download.discard);
  if (download.bytes !== undefined) reply.header('content-length', download.bytes);
  return reply
    .type('application/octet-stream')
    .header('content-disposition', dispositionOf(download.name))
    .send(content);
}
