import { useMemo } from 'react';
import type { GalleryView } from '@/engine/cases/gallery';
import type { Election } from '@/engine/election';
import { OneFrameLater, useCasesElection } from '@/state/workspace';
import { Panel } from '@/ui/Panel';
import { Gallery } from '@/components/cases/Gallery';
import { LevelMeaning, Levels } from '@/components/cases/Levels';
import { isLettered } from '@/components/cases/CaseCard';
import { StaleTag } from '@/components/common/Tags';

function Cases({ election, isSmall }: { election: Election; isSmall: boolean }) {
  const isRanked = !isLettered(election.membership);
  const order = isRanked ? 'best' : 'numbered';
  const view = useMemo((): GalleryView => ({ order, pins: [], dropped: false }), [order]);
  const gallery = (
    <Gallery key={`${election.level} ${order}`} election={election} view={view} size={isRanked ? 3 : 72} />
  );
  return (
    <>
      {isSmall && <LevelMeaning membership={election.membership} />}
      {isRanked ? <OneFrameLater>{gallery}</OneFrameLater> : gallery}
    </>
  );
}

export function CasesPanel({ isSmall }: { isSmall: boolean }) {
  const election = useCasesElection();
  return (
    <Panel
      step={2}
      title="Admissible cases"
      extra={
        <>
          <StaleTag of="membership" />
          <a href="#/cases">All cases</a>
        </>
      }
    >
      <Levels />
      {election ? (
        <Cases election={election} isSmall={isSmall} />
      ) : (
        <p className="note">
          Fill in the members, and every way to share the seats that the rules allow appears here.
        </p>
      )}
    </Panel>
  );
}
