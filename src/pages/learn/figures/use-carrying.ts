import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { Case } from '@/engine/bounds';

/** A drag ends on another cell. A press, by finger or by key, picks a seat up, and the next one puts it down. */
export function useCarrying(seats: Case | undefined, onChange?: (seats: Case) => void) {
  const move = (from: number, to: number) =>
    onChange!(seats!.with(from, seats![from]! - 1).with(to, seats![to]! + 1));
  const [picked, setPicked] = useState<number | null>(null);
  const [drag, setDrag] = useState<{ from: number; x: number; y: number } | null>(null);
  const cellUnder = ({ clientX, clientY }: PointerEvent) =>
    Number(
      document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-cell]')?.dataset.cell ?? NaN,
    );
  function press(cell: number) {
    // The seats may have been reset since one was picked up.
    if (picked !== null && picked !== cell && seats![picked]! > 0) move(picked, cell);
    setPicked(picked === null && seats![cell]! > 0 ? cell : null);
  }
  const handlersFor = (cell: number) => ({
    'aria-pressed': (drag?.from ?? picked) === cell,
    onKeyDown: ({ key }: KeyboardEvent) => key === 'Escape' && setPicked(null),
    onPointerDown: (event: PointerEvent) =>
      event.button === 0 && event.currentTarget.setPointerCapture(event.pointerId),
    onPointerMove: (event: PointerEvent) =>
      event.currentTarget.hasPointerCapture(event.pointerId) &&
      seats![cell]! > 0 &&
      setDrag({ from: cell, x: event.clientX, y: event.clientY }),
    onPointerCancel: () => setDrag(null),
    onPointerUp(event: PointerEvent) {
      if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
      const to = cellUnder(event);
      setDrag(null);
      if (to === cell) return press(cell);
      setPicked(null);
      if (drag && !Number.isNaN(to)) move(cell, to);
    },
    // A click from the keyboard has a `detail` of 0. Those from a pointer are handled above.
    onClick: ({ detail }: { detail: number }) => detail === 0 && press(cell),
  });
  return { drag, handlersFor };
}
