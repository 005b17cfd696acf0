import { indices } from '@/base/arrays';
import { columnsMatching, type TableFormat } from './format';

/** User ID, display name and timestamp, then the questions. Newer versions add a second line of untranslated ids. */
export const nextcloudForms: TableFormat = {
  name: 'Nextcloud Forms',
  recognise([first, second]) {
    const header = first!;
    const ids = second && columnsMatching(second, /^user_display_name$/).length > 0 ? second : null;
    const [displayName] = ids
      ? columnsMatching(ids, /^user_display_name$/)
      : columnsMatching(header, /^User display name$/);
    if (!displayName || displayName > 2) return null;
    return {
      header,
      lines: { first: header.line, last: (ids ?? header).line },
      serviceColumns: indices(displayName + 2),
      voterColumns: [displayName - 1],
    };
  },
};
