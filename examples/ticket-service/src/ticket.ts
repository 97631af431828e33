import { createPrivateKey, type KeyObject, sign, verify } from 'node:crypto';

export interface Ticket {
  /** A UUID. */
  id: string;
  event: string;
  holder: string;
  /** An ISO 8601 time, kept to the second. */
  validUntil: string;
}

/**
 * A ticket's bytes: version (1), id (16), end of validity in seconds since 1970 (6), the event's length (2),
 * the event and the holder in UTF-8, and an Ed25519 signature (64) of all that.
 */
const VERSION = 1;
const ID_AT = 1;
const TIME_AT = 17;
const LENGTH_AT = 23;
const TEXT_AT = 25;
const SIGNATURE_BYTES = 64;

/** What PKCS #8 puts before an Ed25519 seed (RFC 8410). */
const PKCS8_PREFIX = '302e020100300506032b657004220420';

/** The signing key of a secret of 64 hexadecimal digits. */
export function keyFromSecret(secret: string): KeyObject {
  if (!/^[\da-f]{64}$/i.test(secret))
    throw new Error('TICKET_KEY must be 64 hexadecimal digits; `openssl rand -hex 32` makes one');
  return createPrivateKey({ key: Buffer.from(PKCS8_PREFIX + secret, 'hex'), format: 'der', type: 'pkcs8' });
}

export function seal({ id, event, holder, validUntil }: Ticket, key: KeyObject): Buffer {
  const head = Buffer.alloc(TEXT_AT);
  head[0] = VERSION;
  head.write(id.replaceAll('-', ''), ID_AT, 'hex');
  head.writeIntBE(Math.floor(Date.parse(validUntil) / 1000), TIME_AT, LENGTH_AT - TIME_AT);
  head.writeUInt16BE(Buffer.byteLength(event), LENGTH_AT);
  const body = Buffer.concat([head, Buffer.from(event), Buffer.from(holder)]);
  return Buffer.concat([body, sign(null, body, key)]);
}

/** The ticket in these bytes, or null unless this key signed them. Nothing is parsed before that is known. */
export function unseal(bytes: Uint8Array, key: KeyObject): Ticket | null {
  if (bytes.length < TEXT_AT + SIGNATURE_BYTES) return null;
  const body = Buffer.from(bytes.subarray(0, -SIGNATURE_BYTES));
  if (!verify(null, body, key, bytes.subarray(-SIGNATURE_BYTES)) || body[0] !== VERSION) return null;
  const holderAt = TEXT_AT + body.readUInt16BE(LENGTH_AT);
  return {
    id: body.toString('hex', ID_AT, TIME_AT).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
    event: body.toString('utf8', TEXT_AT, holderAt),
    holder: body.toString('utf8', holderAt),
    validUntil: new Date(1000 * body.readIntBE(TIME_AT, LENGTH_AT - TIME_AT)).toISOString(),
  };
}
