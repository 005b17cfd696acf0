import { nameKey } from '@/engine/names';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

/** Usual names that the browser's own list lacks. */
const OTHER_NAMES = {
  US: ['USA', 'United States of America'],
  GB: ['UK', 'Great Britain'],
  NL: ['Holland', 'The Netherlands'],
  CZ: ['Czech Republic'],
  TR: ['Turkey'],
  KR: ['Republic of Korea', 'Korea, South'],
  AE: ['UAE'],
  RU: ['Russian Federation'],
};

const keyOf = (name: string) =>
  nameKey(name)
    .normalize('NFD')
    .replace(/[^\p{L}]/gu, '');

function listCountries(): Map<string, string> {
  const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const english = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const countries = new Map<string, string>();
  for (const language of LANGUAGES) {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    for (const code of codes) {
      const name = names.of(code);
      if (name && !countries.has(keyOf(name))) countries.set(keyOf(name), english.of(code)!);
    }
  }
  for (const code of codes) if (english.of(code)) countries.set(keyOf(code), english.of(code)!);
  for (const [code, names] of Object.entries(OTHER_NAMES))
    for (const name of names) countries.set(keyOf(name), english.of(code)!);
  return countries;
}

let countries: Map<string, string> | undefined;

/** The English name of the country that a text names in one of several languages, or by its two-letter code. */
export function countryOf(text: string): string | undefined {
  countries ??= listCountries();
  return countries.get(keyOf(text));
}
