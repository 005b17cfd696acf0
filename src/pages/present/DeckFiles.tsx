import { useEffect, useEffectEvent, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { complain } from '@/state/notices';
import { download } from '@/ui/download';
import { messageOf } from '@/base/text';
import type { Page } from './deck/page';
import styles from './Present.module.css';
import { SlideView } from './SlideView';
import type { Deck } from './use-deck';

const POWERPOINT_TYPE = 'application/vnd.openxmlformats-officedocument.presentationml.presentation';

/** Every page, for as long as the browser is printing. */
function PrintedPages({ pages }: { pages: readonly Page[] }) {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return (
    isPrinting &&
    createPortal(
      <div className={styles.printed}>
        {pages.map((page, index) => (
          <SlideView key={index} page={page} />
        ))}
      </div>,
      document.body,
    )
  );
}

/** The whole deck as a file. A button that is pressed before the deck is whole waits for it. */
export function DeckFiles({
  name,
  pages,
  job: { isDone, error },
}: {
  name: string;
  pages: readonly Page[];
  job: Deck['job'];
}) {
  const [wanted, setWanted] = useState<'PowerPoint' | 'PDF' | null>(null);
  const make = useEffectEvent(async () => {
    if (error) throw new Error('The slides are not complete.');
    if (wanted === 'PDF') return print();
    const { powerPointFile } = await import('./deck/powerpoint');
    download(new Blob([await powerPointFile(pages, name)], { type: POWERPOINT_TYPE }), `${name}.pptx`);
  });
  useEffect(() => {
    if (!wanted || !(isDone || error)) return undefined;
    // Printing draws the pages at once, which React does not allow while it is running effects.
    const timer = setTimeout(() => {
      make()
        .catch((cause) => complain(`The file could not be made. ${messageOf(cause)}`))
        .finally(() => setWanted(null));
    });
    return () => clearTimeout(timer);
  }, [wanted, isDone, error]);
  return (
    <>
      {(['PowerPoint', 'PDF'] as const).map((format) => (
        <button
          key={format}
          type="button"
          className="quiet"
          aria-busy={wanted === format}
          title={format === 'PDF' ? 'Choose “Save as PDF” in the print dialog' : undefined}
          onClick={() => setWanted(format)}
        >
          {format}
          {wanted === format && <span aria-hidden>…</span>}
        </button>
      ))}
      <PrintedPages pages={pages} />
    </>
  );
}
