/** What a `decodeFile` makes of a file, as plain data. Decoders round differently, so places are only near. */
export async function summaryOf(decodeFile, file, options = {}) {
  const warnings = [];
  try {
    const found = await decodeFile(file, { ...options, onWarning: (message) => warnings.push(message) });
    const symbols = found.map(({ text, bytes, page, attachment, fromPass, symbol, corners }) => {
      const corner = [corners[0].x, corners[0].y].map((place) => Math.round(place / 4));
      return { text, bytes: [...bytes], page, attachment, fromPass, symbol: symbol.toJSON(), corner };
    });
    return { symbols, warnings };
  } catch ({ name, reason }) {
    return { name, reason };
  }
}
