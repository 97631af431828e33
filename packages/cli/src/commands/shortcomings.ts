import type { FileFindings } from '../files/decode-file.js';
import type { UnreadInFile } from '../files/read/findings.js';
import { discOf } from '../files/read/findings.js';
import { complain, NO_SYMBOL } from '../terminal.js';

const REASONS: Record<UnreadInFile['reason'], string> = {
  'cut-off': 'it is cut off at the edge',
  'too-small': 'it is too small',
  glare: 'glare hides a part of it',
  blurred: 'it is blurred',
  damaged: 'it is damaged',
};

/** A file's name, with the attachment and the page that something is in. */
export function placeOf(file: string, { attachment, page }: Pick<UnreadInFile, 'attachment' | 'page'>): string {
  const within = [attachment, page && `page ${page}`].filter(Boolean);
  return within.length > 0 ? `${file} (${within.join(', ')})` : file;
}

/** Says on standard error what a file holds that was not read, or that it holds nothing. */
export function reportShortcomings(
  file: string,
  read: number,
  { unread, warnings }: Omit<FileFindings, 'symbols'>,
  strict = false,
): void {
  const status = strict || read === 0 ? NO_SYMBOL : 0;
  for (const seen of unread) {
    const { x, y } = discOf(seen);
    complain(
      `${placeOf(file, seen)}: a symbol at (${Math.round(x)}, ${Math.round(y)}) could not be read: ${REASONS[seen.reason]}`,
      status,
    );
  }
  if (read + unread.length === 0) complain(`${file}: ${['no symbol found', ...warnings].join(': ')}`, NO_SYMBOL);
  else for (const warning of warnings) complain(`${file}: ${warning}`, status);
}
