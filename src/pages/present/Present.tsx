import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Level } from '@/engine/bounds';
import { distinctLevel, distinctLevels } from '@/engine/level-advice';
import { hasTable } from '@/engine/membership';
import type { Election } from '@/engine/election';
import { usePlan, useStage } from '@/state/plan-store';
import { routeOf, useHash } from '@/state/route';
import { clamp } from '@/ui/clamp';
import { IconButton } from '@/ui/IconButton';
import { systemName } from '@/text/analysis';
import { unadvisedLevelText } from '@/text/level-advice';
import { JobStatus } from '@/components/common/JobStatus';
import { NotReady } from '@/components/common/NotReady';
import { DeckFiles } from './DeckFiles';
import { EditDialog } from './EditDialog';
import { NotesWindow, openNotesWindow } from './NotesWindow';
import styles from './Present.module.css';
import { useSlideKeys } from './slide-keys';
import { Stage } from './Stage';
import { DECK_NAMES, useDeck, type DeckName } from './use-deck';

function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  change.catch(() => undefined);
}

/** Full screen ends when the presentation does. */
function FullScreenButton() {
  useEffect(() => () => void (document.fullscreenElement && document.exitFullscreen()), []);
  return (
    document.fullscreenEnabled && (
      <button type="button" className="quiet" onClick={toggleFullScreen}>
        Full screen
      </button>
    )
  );
}

type Votes = 'none' | 'trial' | 'real';

/** `#/present/proposal/3`. An address that names no deck means the result once there are real votes. */
function placeIn(hash: string, votes: Votes): { name: DeckName; position: number } {
  const { step, part } = routeOf(hash);
  const isNamed = Object.hasOwn(DECK_NAMES, step);
  return {
    name:
      (votes === 'real' && step !== 'proposal') || (votes === 'trial' && step === 'result')
        ? 'result'
        : 'proposal',
    position: Math.floor(Number(isNamed ? part : step)) - 1 || 0,
  };
}

const DeckLinks = ({ current, hasResult }: { current: DeckName; hasResult: boolean }) => (
  <nav aria-label="Decks">
    <a className="button quiet" href="#/">
      Exit
    </a>
    {hasResult &&
      Object.entries(DECK_NAMES).map(([name, label]) => (
        <a
          key={name}
          className="button quiet"
          href={`#/present/${name}`}
          aria-current={name === current ? 'page' : undefined}
        >
          {label}
        </a>
      ))}
  </nav>
);

interface LevelProps {
  election: Election;
  level: Level;
  onChange: (level: Level) => void;
}

function LevelButtons({ election, level, onChange }: LevelProps) {
  const { membership } = election;
  const own = distinctLevel(membership, election.level);
  return (
    <div role="group" aria-label="Level">
      {distinctLevels(membership).map((one) => (
        <button
          key={one}
          type="button"
          className="quiet"
          aria-pressed={one === distinctLevel(membership, level)}
          onClick={() => onChange(one === own ? election.level : one)}
        >
          {systemName(election, one)}
        </button>
      ))}
    </div>
  );
}

/** For the presenter alone: it is on no slide, and not shown in full screen. */
function LevelWarning({ election }: { election: Election }) {
  const [isDismissed, setDismissed] = useState(false);
  const text = useMemo(() => unadvisedLevelText(election), [election]);
  return (
    text &&
    !isDismissed && (
      <p className={`note row ${styles.forPresenter}`} data-testid="level-warning">
        {text} <a href="#/advice/level">See why</a>
        <button type="button" className="link" onClick={() => setDismissed(true)}>
          Dismiss
        </button>
      </p>
    )
  );
}

interface StepperProps {
  position: number;
  pageCount: number;
  move: (by: number) => void;
}

const SlideStepper = ({ position, pageCount, move }: StepperProps) => (
  <div>
    <IconButton icon="left" label="Previous slide" onClick={() => move(-1)} />
    <span className="figures" data-testid="slide-number">
      {position + 1} / {Math.max(1, pageCount)}
    </span>
    <IconButton icon="right" label="Next slide" onClick={() => move(1)} />
  </div>
);

function Slides({ election }: { election: Election }) {
  const planName = usePlan((state) => state.plan.name);
  const hasResult = election.hasVotes && election.candidates.length > 0;
  const kind = useStage() === 'planning' ? 'trial' : 'real';
  const votes = hasResult ? kind : 'none';
  const place = placeIn(useHash(), votes);
  const [level, setLevel] = useState(election.level);
  const [isEditing, setEditing] = useState(false);
  const [notesWindow, setNotesWindow] = useState<Window | null>(null);
  const forgetNotesWindow = useCallback(() => setNotesWindow(null), []);
  const showNotes = () => (notesWindow ? notesWindow.focus() : setNotesWindow(openNotesWindow()));
  const { slides, pages, job } = useDeck(place.name, election, level);
  const clampToDeck = (position: number) => clamp(position, 0, Math.max(0, pages.length - 1));
  const position = clampToDeck(place.position);

  /** Counts from the address, since the screen lags behind quick presses. A deck takes one entry in the browser's history. */
  function move(by: number): void {
    const from = clampToDeck(placeIn(location.hash, votes).position);
    location.replace(`#/present/${place.name}/${clampToDeck(from + by) + 1}`);
  }
  useSlideKeys(window, move);

  return (
    <div className={styles.screen}>
      <div className={styles.messages}>
        <JobStatus job={job} doing={pages.length === 0 ? 'Counting' : undefined} />
        {place.name === 'proposal' && position === 0 && <LevelWarning election={election} />}
      </div>
      <Stage page={pages[position]} position={position} move={move} />
      <div className={styles.controls}>
        <DeckLinks current={place.name} hasResult={hasResult} />
        {hasTable(election.membership) && (
          <LevelButtons election={election} level={level} onChange={setLevel} />
        )}
        <div>
          <button type="button" className="quiet" onClick={() => setEditing(true)}>
            Edit
          </button>
          <button type="button" className="quiet" onClick={showNotes}>
            Notes
          </button>
          <FullScreenButton />
          <DeckFiles name={`${planName.trim() || 'Plan'}, ${place.name}`} pages={pages} job={job} />
        </div>
        <SlideStepper position={position} pageCount={pages.length} move={move} />
      </div>
      {isEditing && (
        <EditDialog slides={slides} pages={pages} position={position} onClose={() => setEditing(false)} />
      )}
      {notesWindow && (
        <NotesWindow
          target={notesWindow}
          pages={pages}
          position={position}
          move={move}
          onClosed={forgetNotesWindow}
        />
      )}
    </div>
  );
}

export default function Present() {
  const election = usePlan((state) => (state.problems.length === 0 ? state.election : null));
  return election ? <Slides election={election} /> : <NotReady what="present" />;
}
