import { useLayoutEffect, useRef, useState, type PointerEvent, type RefObject } from 'react';
import { SLIDE, type Page, type Shape } from './deck/page';
import styles from './Present.module.css';
import { SlideView } from './SlideView';

const SWIPE_PIXELS = 50;
/** Narrower than this, a slide is stacked. */
const NARROWEST = 560;

/** Stacked, a line chart still scrolls sideways, which takes the place of the swipe. */
const isWide = (shape: Shape) => shape.kind === 'lines';

/** How a slide fits the stage at its present size. */
function useFit(stage: RefObject<HTMLDivElement | null>) {
  const [scale, setScale] = useState(1);
  const [isStacked, setStacked] = useState(false);
  useLayoutEffect(() => {
    const element = stage.current!;
    const measure = () => {
      setScale(Math.min(element.clientWidth / SLIDE.width, element.clientHeight / SLIDE.height));
      setStacked(element.clientWidth < NARROWEST);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [stage]);
  return { scale, isStacked };
}

/** The page as large as the window allows. A swipe turns it. */
export function Stage({
  page,
  position,
  move,
}: {
  page: Page | undefined;
  position: number;
  move: (by: number) => void;
}) {
  const stage = useRef<HTMLDivElement>(null);
  const swipeStartX = useRef(0);
  const { scale, isStacked } = useFit(stage);

  function startSwipe({ clientX }: PointerEvent) {
    swipeStartX.current = clientX;
  }

  function endSwipe({ clientX, pointerType }: PointerEvent) {
    const distance = swipeStartX.current - clientX;
    if (pointerType === 'touch' && Math.abs(distance) > SWIPE_PIXELS) move(Math.sign(distance));
  }

  return (
    <div
      ref={stage}
      className={styles.stage}
      aria-live="polite"
      onPointerDown={startSwipe}
      onPointerUp={endSwipe}
    >
      {isStacked ? (
        page && (
          <div
            key={position}
            className={styles.scrolling}
            role="group"
            aria-label="Slide"
            tabIndex={0}
            data-is-wide={page.shapes.some(isWide)}
          >
            <SlideView page={page} isRevealing isStacked />
          </div>
        )
      ) : (
        <div style={{ width: SLIDE.width * scale, height: SLIDE.height * scale }}>
          {page && <SlideView key={position} page={page} scale={scale} isRevealing />}
        </div>
      )}
    </div>
  );
}
