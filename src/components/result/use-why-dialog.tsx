import { lazy, Suspense, useState } from 'react';
import { useResult } from '@/state/workspace';

const WhyDialog = lazy(() => import('./WhyDialog'));

/** `ask` takes a candidate's id and opens their whole reason in `dialog`. */
export function useWhyDialog() {
  const result = useResult();
  const [asked, ask] = useState<string | null>(null);
  const candidate =
    asked === null ? -1 : (result?.election.candidates.findIndex(({ id }) => id === asked) ?? -1);
  const dialog = result && candidate >= 0 && (
    <Suspense>
      <WhyDialog result={result} candidate={candidate} onClose={() => ask(null)} />
    </Suspense>
  );
  return { ask, dialog };
}
