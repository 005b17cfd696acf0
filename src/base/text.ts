const numbers = new Intl.NumberFormat('en');

export const numberText = (value: number | bigint): string => numbers.format(value);

/** "1 seat", "2 seats". */
export const counted = (count: number | bigint, one: string, many = `${one}s`): string =>
  `${numberText(count)} ${Number(count) === 1 ? one : many}`;

/** "A, B and C". Past `most` items, the rest are only counted. */
export function listed(items: readonly string[], most = 8, last = 'and'): string {
  const shown =
    items.length > most + 1 ? [...items.slice(0, most), `${numberText(items.length - most)} more`] : items;
  const hasCommas = shown.some((item) => item.includes(', '));
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(hasCommas ? '; ' : ', ')}${hasCommas ? ';' : ''} ${last} ${shown.at(-1)}`;
}

export const quoted = (text: string): string => `“${text.length > 80 ? `${text.slice(0, 80)}…` : text}”`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A heading as it reads inside a sentence; an acronym keeps its capitals. */
export const inSentence = (heading: string): string =>
  /^\p{Lu}[^\p{Lu}]+$/u.test(heading) ? heading.toLowerCase() : heading;

/** Keeps a right-to-left name from reordering the sentence around it. */
export const isolated = (name: string): string =>
  /[\u0590-\u08ff]/.test(name) ? `\u2068${name}\u2069` : name;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** "3 May 2031". A date with no time is taken as a local one. */
export function dateText(iso: string): string {
  const date = new Date(iso.includes('T') ? iso : `${iso}T12:00`);
  return Number.isNaN(date.getTime()) ? iso : date.toLocaleDateString('en-GB', { dateStyle: 'long' });
}

/** As 2031-05-03, by the local clock. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
