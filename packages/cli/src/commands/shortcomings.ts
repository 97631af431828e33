import { type Doubt, discOf, type FileFindings, type UnreadInFile, whereIs } from '@aztec-code/files';
import { complain, NO_SYMBOL } from '../terminal.js';

const REASONS: Record<UnreadInFile['reason'], string> = {
  'cut-off': 'it is cut off at the edge',
  'too-small': 'it is too small',
  glare: 'glare hides a part of it',
  blurred: 'it is blurred',
  damaged: 'it is damaged',
};

const ADVICE = {
  small: 'is too small to read; use the original or a larger copy',
  other:
    'is no Aztec symbol that can be read; show it whole, sharp and with nothing over its centre, or try --effort thorough',
};

/** What to say of the likeliest thing that only looked like a symbol. */
function hintsFor(doubts: Doubt[]): string[] {
  const suspect = doubts.find(({ kind }) => kind !== 'unsearched');
  if (!suspect) return [];
  return [
    `something at ${whereIs(suspect)} looks like a barcode, but ${ADVICE[suspect.kind === 'small-suspect' ? 'small' : 'other']}`,
  ];
}

/** A file's name, with the attachment and the page that something is in. */
export function placeOf(file: string, { attachment, page }: Pick<UnreadInFile, 'attachment' | 'page'>): string {
  const within = [attachment, page && `page ${page}`].filter(Boolean);
  return within.length > 0 ? `${file} (${within.join(', ')})` : file;
}

/** Says on standard error what a file holds that was not read, or that it holds nothing. */
export function reportShortcomings(
  file: string,
  { symbols, unread, doubts, warnings }: FileFindings,
  strict = false,
): void {
  const status = strict || symbols.length === 0 ? NO_SYMBOL : 0;
  for (const seen of unread) {
    const { x, y } = discOf(seen);
    complain(
      `${placeOf(file, seen)}: a symbol at (${Math.round(x)}, ${Math.round(y)}) could not be read: ${REASONS[seen.reason]}`,
      status,
    );
  }
  if (symbols.length + unread.length === 0)
    complain(`${file}: ${['no symbol found', ...warnings, ...hintsFor(doubts)].join(': ')}`, NO_SYMBOL);
  else for (const warning of warnings) complain(`${file}: ${warning}`, status);
}
