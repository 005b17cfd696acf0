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

/** After the United Nations' regions for statistics (M49), with the Americas in two. */
const CONTINENTS = {
  Africa:
    'AO BF BI BJ BW CD CF CG CI CM CV DJ DZ EG EH ER ET GA GH GM GN GQ GW KE KM LR LS LY MA MG ML MR MU MW MZ NA NE NG RE RW SC SD SH SL SN SO SS ST SZ TD TG TN TZ UG YT ZA ZM ZW',
  Asia: 'AE AF AM AZ BD BH BN BT CN CY GE HK ID IL IN IQ IR JO JP KG KH KP KR KW KZ LA LB LK MM MN MO MV MY NP OM PH PK PS QA SA SG SY TH TJ TL TM TR TW UZ VN YE',
  Europe:
    'AD AL AT AX BA BE BG BY CH CZ DE DK EE ES FI FO FR GB GG GI GR HR HU IE IM IS IT JE LI LT LU LV MC MD ME MK MT NL NO PL PT RO RS RU SE SI SK SM UA VA XK',
  'Latin America and the Caribbean':
    'AG AI AR AW BB BL BO BQ BR BS BZ CL CO CR CU CW DM DO EC FK GD GF GP GT GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PR PY SR SV SX TC TT UY VC VE VG VI',
  'North America': 'BM CA GL PM US',
  Oceania: 'AS AU CK FJ FM GU KI MH MP NC NR NU NZ PF PG PW SB TK TO TV VU WF WS',
};

let continents: Map<string | undefined, string> | undefined;

export function continentOf(text: string): string | undefined {
  continents ??= new Map(
    Object.entries(CONTINENTS).flatMap(([continent, codes]) =>
      codes.split(' ').map((code) => [countryOf(code), continent]),
    ),
  );
  const country = countryOf(text);
  return country && continents.get(country);
}

let countries: Map<string, string> | undefined;

/** The English name of the country that a text names in one of several languages, or by its two-letter code. */
export function countryOf(text: string): string | undefined {
  countries ??= listCountries();
  return countries.get(keyOf(text));
}
