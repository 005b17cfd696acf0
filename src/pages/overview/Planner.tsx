import { lazy, Suspense, useEffect, useRef } from 'react';
import { useRoute } from '@/state/route';
import { Icon } from '@/ui/Icon';
import { ResultBanner } from '@/components/result/ResultBanner';
import { Overview } from './Overview';
import styles from './Planner.module.css';

/** The parts of the planner that open out to the whole width, by their addresses. */
export const OPENED_OUT = {
  members: { title: 'Members and seats', View: lazy(() => import('@/pages/members/MembersView')) },
  continuing: {
    title: 'Continuing members',
    View: lazy(() => import('@/pages/board/ContinuingView')),
  },
  cases: { title: 'Admissible boards', View: lazy(() => import('@/pages/cases/CasesView')) },
  slate: { title: 'Slate', View: lazy(() => import('@/pages/candidates/SlateView')) },
  count: { title: 'Count', View: lazy(() => import('@/pages/count/CountView')) },
  committee: {
    title: 'The committee’s questions',
    View: lazy(() => import('@/pages/advice/Committee')),
  },
  start: { title: 'A new plan', View: lazy(() => import('@/pages/start/Start')) },
};

export const isOpenedOut = (view: string): view is keyof typeof OPENED_OUT => Object.hasOwn(OPENED_OUT, view);

function OpenedOut({ view }: { view: keyof typeof OPENED_OUT }) {
  const { title, View } = OPENED_OUT[view];
  const isInBatch = useRoute().step !== '' && view === 'count';
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current!.focus({ preventScroll: true }), []);
  return (
    <>
      <div className={`${styles.title} screen-only`}>
        <a className="button quiet" href={isInBatch ? '#/count' : '#/'}>
          <Icon name="left" /> {isInBatch ? 'Back to the batches' : 'Back to the plan'}
        </a>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
      </div>
      <Suspense>
        <View />
      </Suspense>
    </>
  );
}

export function Planner({ view }: { view: string }) {
  // The second teller must not see what the first one's entry gave.
  const isKeyingUnseen = useRoute().part === 'second';
  const isBeforeTheVote = view === 'committee' || view === 'start';
  return (
    <div className="stack">
      {!isKeyingUnseen && !isBeforeTheVote && <ResultBanner />}
      {isOpenedOut(view) ? <OpenedOut key={view} view={view} /> : <Overview />}
    </div>
  );
}
