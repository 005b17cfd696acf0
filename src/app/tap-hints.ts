import { notify } from '@/state/notices';

/** A finger cannot hover, so tapping a marked entry or a tag shows the hint that a mouse would get. */
export function showHintsOnTap(): void {
  addEventListener('click', ({ target }) => {
    if (matchMedia('(hover: hover)').matches || !(target instanceof Element)) return;
    const hinted = target.closest<HTMLElement>('[aria-invalid=true][title], .tag[title]');
    if (hinted) notify({ text: hinted.title });
  });
}
