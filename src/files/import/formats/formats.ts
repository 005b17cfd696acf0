import { abif } from './abif';
import { betterVoting } from './better-voting';
import { blt } from './blt';
import { electionBuddy } from './election-buddy';
import type { TableFormat, TextFormat } from './format';
import { framadate } from './framadate';
import { googleForms } from './google-forms';
import { limeSurvey } from './lime-survey';
import { microsoftForms } from './microsoft-forms';
import { nextcloudForms } from './nextcloud-forms';
import { nextcloudPolls } from './nextcloud-polls';
import { pabulib } from './pabulib';
import { prefLib } from './preflib';
import { qualtrics } from './qualtrics';
import { surveyMonkey } from './survey-monkey';
import { typeform } from './typeform';
import { zoom } from './zoom';

/** No file has two signatures, so the order means nothing. */
export const TABLE_FORMATS: readonly TableFormat[] = [
  betterVoting,
  electionBuddy,
  framadate,
  googleForms,
  limeSurvey,
  microsoftForms,
  nextcloudForms,
  nextcloudPolls,
  qualtrics,
  surveyMonkey,
  typeform,
  zoom,
];

export const TEXT_FORMATS: readonly TextFormat[] = [abif, blt, pabulib, prefLib];
