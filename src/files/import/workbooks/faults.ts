import { InputError } from '@/plan/model/limits';

export const damagedWorkbook = (): InputError =>
  new InputError(
    'It is not a whole .xlsx, .ods or .xls workbook. Open it in a spreadsheet and save it again as .xlsx or CSV.',
  );

export const protectedWorkbook = (): InputError =>
  new InputError(
    'It is protected by a password. Open it in a spreadsheet and save a copy without the password.',
  );
