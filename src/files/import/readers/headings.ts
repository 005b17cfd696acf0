import { nameKey } from '@/engine/names';
import type { Sheet } from '@/files/import/tables/sheet';

const GIVEN_NAME = 'first ?name|given name|forename|vorname|prénom|voornaam';
const FAMILY_NAME =
  'last ?name|family name|surname|nachname|familienname|nom de famille|achternaam|apellidos?|cognome';

const oneOf = (words: string) => {
  const pattern = new RegExp(`^(?:${words})$`, 'u');
  return (heading: string) =>
    pattern.test(
      nameKey(heading)
        .replace(/\(.*\)|[\s_.:*-]+/g, ' ')
        .trim()
        .replace(/ +/g, ' '),
    );
};

/** What the usual headings mean. They confirm what the values suggest, and spare a clean file its questions. */
export const HEADINGS = {
  total: oneOf(
    '(?:grand |row |column |sub ?)?totals?(?: \\p{L}+)?|sum|σ|∑|合計|итого|gesamt(?:ergebnis)?|insgesamt|summe|totaal|totale|totaux|suma|razem',
  ),
  name: oneOf(
    "(?:full |candidate |nominee |member |candidate's )?names?|candidates?|nominees?|(?:continuing |board )?member|person|nom|nombre|kandidat",
  ),
  givenName: oneOf(GIVEN_NAME),
  familyName: oneOf(FAMILY_NAME),
  personName: oneOf(`(?:your |voter |member |full |user display )?name|nom|${GIVEN_NAME}|${FAMILY_NAME}`),
  members: oneOf(
    '(?:number of |no of |total )?members|membership|(?:member |head ?)?count|n|percent(?:age)?|%|share|population|mitglieder|anzahl',
  ),
  approvals: oneOf(
    '(?:total |number of |approval )?(?:approvals?|votes?)|totals?|count|tally|stimmen|voix|votos',
  ),
  copies: oneOf(
    'count|copies|(?:number of |no of )(?:ballots|copies|voters)|ballots|voters|frequency|multiplicity|quantity|qty|n|anzahl',
  ),
  weight: oneOf('(?:vote |voting )?weight'),
  /** Of a result that is not a count of approvals. */
  score: (heading: string) =>
    /\b(rank(ed|ing)?|preferences?|scores?|points?|stars|rating|average|mean|borda|rang(folge)?|punkte|classement)\b/i.test(
      heading,
    ) || /\b(\d+(st|nd|rd|th)|first|second|third|fourth|fifth) (choice|place)\b/i.test(heading),
  /** Of a number that was handed out to someone, such as "Contact ID" or "Mitgliedsnummer". */
  issuedNumber: (heading: string) =>
    /((^|[\s_-])(id|no|number|code|#)|nr|nummer|番号|编号)\.?$|^(id|n[°º]|n[uú]m[eé]ro|nr\.?|номер)(\s|$)/i.test(
      heading,
    ) &&
    !/post|zip|phone|tele|fax|mobil|house|ha?ui?s|street|total|\b(of|de|di) (memb|vot|soc)\w+[si]$/i.test(
      heading,
    ),
  telephone: (heading: string) =>
    /^(tel|(tele)?phone|mobile?|t[eé]l[eé](fon|phon))\w*\.?( number)?$/i.test(heading),
  writeIn: (heading: string) =>
    /write.?ins?\b|(^|[[(] ?|- )(others?|sonstiges?|andere|autres?|otros?)\b/i.test(heading),
  remarks: oneOf('comments?|notes?|remarks?'),
  share: oneOf('(?:%|percent(?:age)?|pct|share)(?: of .+)?'),
  withdrawn: oneOf('withdrawn\\??|withdrew'),
  /** Tells one voter from another. */
  voterId: oneOf(
    '(?:voter|member|membership|respondent|user|ballot|response)(?: ?(?:id|no|number|nr|#|code|token|key))?|user ?name|e ?mail(?: address)?|id|no|nr|#|number|serial|index',
  ),
  /** About a person or a submission; never kept. */
  personal: oneOf(
    'time ?stamp|(?:start|completion|last modified|submit|submission|end) (?:time|date)|date|time|submitted(?: at)?|(?:your |voter |full )?name|e ?mail(?: address)?|(?:tele)?phone(?: number)?|mobile|(?:ip |home |postal )?address|post ?code|zip|precinct|date of birth|comments?|notes?|remarks?',
  ),
};

export const findColumn = (
  { columns, headings }: Sheet,
  means: (heading: string) => boolean,
): number | undefined => columns.find((column) => means(headings[column]!));

export const isCalled =
  (name: string) =>
  (heading: string): boolean =>
    nameKey(heading) === nameKey(name);

const YES =
  /^(?:1(?:[.,]0+)?(?:e\+0+)?|x|×|y|yes|t|true|✓|✔|☑|☒|✅|√|approved?|checked|selected|on|ja|oui|s[ií]|sì|tak|wahr|vrai|verdadero|vero|waar)$/u;
const NO =
  /^(?:|0(?:[.,]0+)?(?:e\+0+)?|n|no|f|false|-|☐|□|abstain|disapproved?|unchecked|not selected|off|nein|non|nie|nee|falsch|faux|falso|onwaar)$/u;

/** Whether a cell says yes; undefined if it says neither yes nor no. */
export function readTick(text: string): boolean | undefined {
  const key = nameKey(text).replace(/[\ufe0e\ufe0f]/g, '');
  if (YES.test(key)) return true;
  return NO.test(key) ? false : undefined;
}

const USUAL_DETAIL =
  /\b(gender|sex|title|salutation|student|employer|company|organi[sz]ation|affiliation|country|nationality|city|town|language|incumbent|reserved|birth|born|age|joined|since|newsletter|address|phone|mobile|fax|website|(middle|maiden|nick) ?name|suffix)\b/i;

/** About something in which a few people differ from the rest in any list. It only spares a question. */
export const isUsualDetail = (heading: string): boolean => USUAL_DETAIL.test(heading);
