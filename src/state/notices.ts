import { create } from 'zustand';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem?: boolean;
  /** Something to download from the notice. */
  rescue?: File;
}

const PASSING_MS = 8000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export const dismiss = (notice: Notice): void =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.isProblem && other.text !== notice.text), notice],
  }));
  if (!notice.isProblem) setTimeout(() => dismiss(notice), PASSING_MS);
}

export const complain = (text: string): void => notify({ text, isProblem: true });
