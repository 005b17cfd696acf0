import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import styles from './Present.module.css';

/** Slides are laid out at about this size, and scaled up to the screen. */
const [WIDTH, HEIGHT] = [800, 495];
const SMALLEST_FIT = 0.4;

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

export function Stage({ children }: { children: ReactNode }) {
  const scale = useSyncExternalStore(onResize, () =>
    Math.max(1, Math.min(innerWidth / WIDTH, innerHeight / HEIGHT)),
  );
  return (
    <div className={styles.screen}>
      <div className={styles.stage} style={{ width: `${100 / scale}%`, height: `${100 / scale}%`, scale }}>
        {children}
      </div>
    </div>
  );
}

/** Shrinks what is too tall for the slide, as far as it stays legible; past that it scrolls. */
export function Fit({ largest = 1, children }: { largest?: number; children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState(innerWidth >= WIDTH ? largest : 1);
  useLayoutEffect(() => {
    const [outer, inner] = [frame.current!, content.current!];
    const observer = new ResizeObserver(() => {
      const isTooBig =
        outer.scrollHeight > outer.clientHeight + 1 || outer.scrollWidth > outer.clientWidth + 1;
      if (isTooBig && innerWidth >= WIDTH)
        requestAnimationFrame(() => setZoom((before) => Math.max(SMALLEST_FIT, before - 0.05)));
    });
    observer.observe(inner);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} className={styles.body} role="group" aria-label="Slide" tabIndex={0}>
      <div ref={content} className="stack" style={{ zoom }}>
        {children}
      </div>
    </div>
  );
}
