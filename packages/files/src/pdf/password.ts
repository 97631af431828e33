/** The characters that PDFDocEncoding has from 0x18 on and from 0x80 on (ISO 32000-1, annex D). The rest are Latin-1's. */
const OWN_CHARACTERS: [start: number, characters: string][] = [
  [0x18, '˘ˇˆ˙˝˛˚˜'],
  [0x80, '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\x9f€'],
];

/** PDFium turns a password into Latin-1 by itself, so each character is swapped for the Latin-1 one with its byte. */
function inPdfDocEncoding(password: string): string {
  return password.replace(/./gsu, (character) => {
    const own = OWN_CHARACTERS.find(([, characters]) => characters.includes(character));
    return own ? String.fromCharCode(own[0] + own[1].indexOf(character)) : character;
  });
}

/**
 * The spellings of a password that a file may have been locked with: as it is, normalised as AES-256 asks, and in
 * PDFDocEncoding as older methods ask. Last comes none at all, which alone opens a file that only restricts printing.
 */
export function spellingsOf(password: string): Set<string> {
  return new Set([password, password.normalize('NFKC'), inPdfDocEncoding(password.normalize()), '']);
}
