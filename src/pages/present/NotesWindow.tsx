import { useEffect } from 'react';
import { createPortal } from 'react-dom';
import { complain } from '@/state/notices';
import { SLIDE, type Page } from './deck/page';
import styles from './Present.module.css';
import { useSlideKeys } from './slide-keys';
import { SlideView } from './SlideView';

const THUMBNAIL_SCALE = 0.3;

/** A blank window with this page's styles. This page draws into it, so it needs no address and works from a file too. */
export function openNotesWindow(): Window | null {
  const opened = open('', '', 'popup,width=1000,height=620');
  if (!opened) {
    complain('The browser did not open a second window. Allow pop-ups for this page, and try again.');
    return null;
  }
  opened.document.title = 'Speaker’s notes';
  opened.document.documentElement.lang = 'en';
  for (const sheet of document.querySelectorAll('style, link[rel=stylesheet]')) {
    const copy = opened.document.importNode(sheet, true);
    if (sheet instanceof HTMLLinkElement) copy.setAttribute('href', sheet.href);
    opened.document.head.append(copy);
  }
  return opened;
}

const Thumbnail = ({ label, page }: { label: string; page: Page | undefined }) => (
  <figure className="stack tight">
    <figcaption className="muted">{page ? label : 'This is the last slide.'}</figcaption>
    {page && (
      <div
        className={styles.thumbnail}
        style={{ width: SLIDE.width * THUMBNAIL_SCALE, height: SLIDE.height * THUMBNAIL_SCALE }}
      >
        <SlideView page={page} scale={THUMBNAIL_SCALE} />
      </div>
    )}
  </figure>
);

interface Props {
  target: Window;
  pages: readonly Page[];
  position: number;
  move: (by: number) => void;
  onClosed: () => void;
}

export function NotesWindow({ target, pages, position, move, onClosed }: Props) {
  useSlideKeys(target, move);
  useEffect(() => {
    const close = () => target.close();
    target.addEventListener('pagehide', onClosed);
    addEventListener('pagehide', close);
    return () => {
      removeEventListener('pagehide', close);
      close();
    };
  }, [target, onClosed]);
  return createPortal(
    <main className={styles.notes}>
      <div className="stack">
        <div className="row">
          <button type="button" onClick={() => move(-1)}>
            Previous slide
          </button>
          <button type="button" className="primary" onClick={() => move(1)}>
            Next slide
          </button>
          <span className="figures muted">
            {position + 1} / {pages.length}
          </span>
        </div>
        <p data-notes dir="auto">
          {pages[position]?.notes}
        </p>
      </div>
      <div className="stack">
        <Thumbnail label="On the screen" page={pages[position]} />
        <Thumbnail label="Next" page={pages[position + 1]} />
      </div>
    </main>,
    target.document.body,
  );
}
