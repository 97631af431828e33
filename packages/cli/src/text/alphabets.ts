/** The legacy encodings that a text is weighed against, and the writing that each is used for. */

export const WESTERN = 'windows-1252';

/** Each language's letters outside ASCII, roughly the commonest in names first. Turkish İ counts as i. */
const WEST = {
  German: 'üöäßé',
  French: 'éèçêôëâîïàûùœÿ',
  Spanish: 'íáéóñúü',
  Catalan: 'àèíóòéçúïü',
  Portuguese: 'ãáíéçóâêúõôà',
  Italian: 'òàùèìé',
  Dutch: 'ëéïöèüâûú',
  Frisian: 'âûêúôé',
  Swedish: 'öäåé',
  Danish: 'øåæé',
  Finnish: 'äöå',
  Icelandic: 'ðóáíöúþæéý',
  Faroese: 'øðáíóúæý',
  Irish: 'áíóéú',
  Albanian: 'ëç',
  'any mix of them': 'éüöäáíóèñãçøåßàúêâôëæîïõòûùœðþìýÿšž',
};
const ESTONIAN = 'äõüöšž';
const CENTRAL = {
  Polish: 'łóńęąśżćź',
  Czech: 'áíčšřěýžéůňúťďó',
  Slovak: 'áčšížýéľúňťôóäďĺŕ',
  Hungarian: 'áéóöőíüúű',
  Romanian: 'şăţâî',
  Croatian: 'ćčšžđ',
  Slovene: 'čšž',
};
const CYRILLIC = 'аоеинрвлсктмдупяйгбьычзшіжхюцщэфёъїєґјљњћђџўѓќѕ';

/** Of two that read a text alike, the earlier is named. */
export const ALPHABETS: Record<string, string[]> = {
  [WESTERN]: [...Object.values(WEST), ESTONIAN],
  'windows-1250': Object.values(CENTRAL),
  'windows-1254': ['ıüşçöğiâ'],
  'windows-1257': ['āšēīņūļčžķģ', 'ėšūžčąįųę', ESTONIAN],
  macintosh: Object.values(WEST),
  cp850: Object.values(WEST),
  'iso-8859-2': Object.values(CENTRAL),
  cp852: Object.values(CENTRAL),
  'windows-1251': [CYRILLIC],
  'windows-1253': ['αοιςνρτλκηεμπυάίσόγδήέώύωχθβφζξψϊϋΐ'],
  'windows-1255': ['יורלהנמאבשתדקעחסןםגפכטצזךףץ'],
  'windows-1256': ['اليمورنبدةعسحهتقفكجشصطزخأىإضغثذءئظؤآپچگکژ'],
  'koi8-r': [CYRILLIC],
  cp866: [CYRILLIC],
};

/** Spellings that are common in one language, and whose bytes would be odd in any other. */
export const TYPICAL: Record<string, string> = {
  French: 'ère|[nr]ç[ao]|ât[ei]|ôm',
  Spanish: 'ñ[aeiouáéíóú]',
  Portuguese: 'ão|õe',
  Italian: '[lnrsof]è$',
  Polish: 'ń[sck]|ię|ęd?z|ś[lnćc]',
  Czech: 'ři[cč]|ří|[nr]č[aeií]|[ae]č[eknv]',
  Hungarian: '(?:sz|zs|cs|gy)[őű]|[dglstr]ő$|[őű](?:cs|sz|zs)|dűs|ező',
  Croatian: 'ić|eč$|^č[aeiou]|^đ[aeiou]',
  Romanian: '[anu]ţ(?:a|i[au])|ică$|ă[b-df-hj-np-rt-z]|ş(?:ti|$)',
  Turkish: 'ığ|dağ$|ğ(?:de|dı|la|lu)|^şa|[aeiu]ş[ae]|(?:ay|ar)[dt]ın|ırk',
  Latvian: '[b-df-hj-mp-z]ī|ē[b-df-hj-np-z]|ū[jz]|ā[jsv]|āna$',
  Lithuanian: '[gt]ė$|pėd|ėda',
};

/**
 * The two-byte codes of the characters in everyday use, and about how many of those a text draws on. The East Asian
 * sets overlap, but these parts of them less so.
 */
export const IDEOGRAPHS: Record<string, { everyday: RegExp; count: number }> = {
  shift_jis: { everyday: /^[\x81-\x83\x88-\x98][\x40-\xfc]$/, count: 300 },
  'euc-kr': { everyday: /^[\xb0-\xc8][\xa1-\xfe]$/, count: 150 },
  gbk: { everyday: /^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]$/, count: 300 },
  big5: { everyday: /^[\xa1\xa4-\xc6][\x40-\xfe]$/, count: 350 },
};
