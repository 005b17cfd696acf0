/** A name as it is kept: composed accents, single spaces, nothing invisible at its edges. */
export const cleanName = (text: string): string =>
  text
    .replace(/[\u200b\ufeff\u00ad\u2060]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');

/** Two names are the same name when their keys agree: letter case and the style of quotes and dashes aside. */
export const nameKey = (text: string): string =>
  cleanName(text.normalize('NFKC'))
    .replace(/[\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[‘’ʼ`]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐-―]/g, '-')
    .toUpperCase()
    .toLowerCase()
    .normalize('NFC');
