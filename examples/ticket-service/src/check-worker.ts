import { decodeFile, FileException } from 'aztec-code/node';
import workerpool from 'workerpool';

export type Scan = { payloads: Uint8Array[]; unread?: string } | { problem: string };

/** Room for any phone's usual photo and any booking, and well under the library's defaults. */
const LIMITS = { maxMegapixels: 64, maxPages: 10 };

async function scan(upload: Uint8Array): Promise<Scan> {
  try {
    const reasons: string[] = [];
    const symbols = await decodeFile(upload, { ...LIMITS, onUnread: ({ reason }) => reasons.push(reason) });
    return { payloads: symbols.map(({ bytes }) => bytes), unread: reasons[0] };
  } catch (error) {
    // The messages name the command's flags, which mean nothing to a client.
    if (error instanceof FileException)
      return { problem: error.message.replace(/ \(--.*\)$|; open it with --password/, '') };
    throw error;
  }
}

workerpool.worker({ scan });
