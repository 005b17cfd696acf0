import { useState } from 'react';
import { numberText } from '@/base/text';
import type { GalleryPage, GalleryView } from '@/engine/cases/gallery';
import { Alert } from '@/ui/Alert';
import { IconButton } from '@/ui/IconButton';

const ORDER_NAMES = { best: 'best first', closest: 'closest to the targets first' };

interface Props {
  page: GalleryPage;
  view: GalleryView;
  size: number;
  onMove: (start: bigint) => void;
}

/** Moves through a list that may hold 10²⁷ cases, so positions are big integers. */
export function CasePager({ page: { start, cards, length, order, canJump }, view, size, onMove }: Props) {
  const [problem, setProblem] = useState('');
  const end = start + BigInt(cards.length);
  if (start === 0n && end === length) return null;
  // Only in the whole list, in its own order, is a position a case's number.
  const isByNumber = order === 'numbered' && view.pins.length === 0 && !view.dropped;
  const jumpLabel = isByNumber ? 'Go to case' : 'Go to position';

  function jump(form: FormData) {
    const typed = form.get('position');
    const digits = typeof typed === 'string' ? typed.replace(/[\s,.]/g, '') : '';
    const isInList = /^\d+$/.test(digits) && BigInt(digits) >= 1n && BigInt(digits) <= length!;
    setProblem(isInList ? '' : `Type a number from 1 to ${numberText(length!)}.`);
    if (isInList) onMove(BigInt(digits) - 1n);
  }

  return (
    <>
      <form className="row small muted" action={jump}>
        <IconButton
          icon="left"
          label="Earlier cases"
          disabled={start === 0n}
          onClick={() => onMove(start > size ? start - BigInt(size) : 0n)}
        />
        <span role="status" className="anywhere">
          {numberText(start + 1n)} to {numberText(end)}
          {length !== null && ` of ${numberText(length)}`}
        </span>
        <IconButton icon="right" label="Later cases" disabled={end === length} onClick={() => onMove(end)} />
        {canJump && length !== null && (
          <input
            name="position"
            inputMode="numeric"
            size={14}
            aria-label={jumpLabel}
            placeholder={`${jumpLabel}…`}
          />
        )}
      </form>
      {problem && <Alert>{problem}</Alert>}
      {order !== view.order && order !== 'numbered' && !view.dropped && (
        <p className="small muted">There are too many cases to number, so they come {ORDER_NAMES[order]}.</p>
      )}
    </>
  );
}
