import { decodeFile, FileException } from 'aztec-code/node';

export type Scan = { payloads: Uint8Array[] } | { problem: string };

/** Room for any phone's usual photo and any booking, and well under the library's defaults. */
const LIMITS = { maxMegapixels: 64, maxPages: 10 };

export default async function scan(upload: Uint8Array): Promise<Scan> {
  try {
    return { payloads: (await decodeFile(upload, LIMITS)).map(({ bytes }) => bytes) };
  } catch (error) {
    // The messages name the command's flags, which mean nothing to a client.
    if (error instanceof FileException)
      return { problem: error.message.replace(/ \(--.*\)$|; open it with --password/, '') };
    throw error;
  }
}
