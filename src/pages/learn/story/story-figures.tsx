import { useMemo, useState } from 'react';
import { sum } from '@/base/arrays';
import { holdSmallVote, holdSmallVotes, type SmallVote } from '@/engine/simulation/small-association';
import { counted } from '@/base/text';
import { Switch } from '@/pages/learn/figures/Switch';
import { Verdict } from '@/pages/learn/Verdict';
import { Association } from '@/pages/learn/figures/Association';
import { Slider } from '@/pages/learn/figures/Slider';
import styles from '@/pages/learn/figures/Story.module.css';
import { boardText, costText, lotText, loyaltyText, mendingText } from '@/pages/learn/lessons/story-text';
import { ENGINEERED_YEARS, engineeredVote, OPENING_VOTES, TEACHER_CANDIDATES } from './votes';

function useVote(start: SmallVote) {
  const [vote, setVote] = useState(start);
  const result = useMemo(() => holdSmallVote(vote), [vote]);
  return { vote, result, setVote, change: (more: Partial<SmallVote>) => setVote({ ...vote, ...more }) };
}

interface VoteControl {
  vote: SmallVote;
  change: (more: Partial<SmallVote>) => void;
}

const LoyaltySlider = ({ vote, change }: VoteControl) => (
  <Slider
    label="Group loyalty"
    value={vote.loyalty}
    range={[0, 100, 5]}
    wordFor={loyaltyText}
    onChange={(loyalty) => change({ loyalty })}
  />
);

const KnownSlider = ({ vote, change }: VoteControl) => (
  <Slider
    label="Candidates a voter knows"
    value={vote.known}
    range={[1, 6]}
    onChange={(known) => change({ known })}
  />
);

const BALLOT_RULES = [
  [true, 'Approve one per seat'],
  [false, 'Approve any number'],
] as const;
const COUNTING_RULES = [
  ['none', 'Most approvals win'],
  [2, 'The best balanced board wins'],
] as const;

const BallotSwitch = ({ vote, change }: VoteControl) => (
  <Switch
    label="The ballot"
    options={BALLOT_RULES}
    value={vote.mustFillBallot}
    onChange={(mustFillBallot) => change({ mustFillBallot })}
  />
);

export function ProblemFigure() {
  const { vote, result, setVote, change } = useVote(OPENING_VOTES.problem);
  return (
    <>
      <Association vote={vote} result={result} onChange={setVote} />
      <div className={styles.controls}>
        <LoyaltySlider vote={vote} change={change} />
      </div>
      <Verdict>{boardText(result)}</Verdict>
    </>
  );
}

export function OldRuleFigure() {
  const { vote, result, change } = useVote(OPENING_VOTES.oldRule);
  const advised = sum(result.ballots.map(({ onAdvice }) => onAdvice.length));
  const all = advised + sum(result.ballots.map(({ chosen }) => chosen.length));
  return (
    <>
      <div className={styles.controls}>
        <BallotSwitch vote={vote} change={change} />
        <KnownSlider vote={vote} change={change} />
      </div>
      <Association vote={vote} result={result} />
      <Verdict>
        {advised > 0
          ? `${advised} of the ${all} approvals, the striped ones, are the senior member’s and not the voters’.`
          : `All ${all} approvals are the voters’ own.`}{' '}
        {boardText(result)}
      </Verdict>
    </>
  );
}

export function MendFigure() {
  const { vote, result } = useVote(OPENING_VOTES.mend);
  const best = useMemo(() => holdSmallVote({ ...vote, level: 2 }).elected, [vote]);
  const [board, setBoard] = useState(result.elected);
  return (
    <>
      <Association
        vote={vote}
        result={result}
        board={board}
        onPick={(index) =>
          setBoard(board.includes(index) ? board.filter((other) => other !== index) : [...board, index])
        }
      />
      <Verdict>{mendingText(result, board, best)}</Verdict>
    </>
  );
}

export function EngineeringFigure() {
  const [little, setLittle] = useState(0);
  const vote = useMemo(() => engineeredVote(little), [little]);
  const result = useMemo(() => holdSmallVote(vote), [vote]);
  const years = useMemo(() => holdSmallVotes(vote, ENGINEERED_YEARS), [vote]);
  const balanced = years.filter(({ isBalanced }) => isBalanced).length;
  return (
    <>
      <div className={styles.controls}>
        <Slider
          label={`Little-known people among the teachers’ ${TEACHER_CANDIDATES} candidates`}
          value={little}
          range={[0, TEACHER_CANDIDATES]}
          onChange={setLittle}
        />
      </div>
      <Association vote={vote} result={result} />
      <div className="stack tight">
        <p className="muted">
          The three groups’ seats in {ENGINEERED_YEARS} made-up years, as turnout varies. A filled box is a
          balanced board.
        </p>
        <div className={styles.years} aria-hidden>
          {years.map(({ seats, isBalanced }, year) => (
            <span key={year} data-balanced={isBalanced || undefined}>
              {seats.join('·')}
            </span>
          ))}
        </div>
      </div>
      <Verdict>
        The board is balanced in {balanced} of {ENGINEERED_YEARS} years.
        {little > 0 &&
          ` The ballot did not say that ${counted(little, 'candidate was', 'candidates were')} meant to lose.`}
        {lotText(result)}
      </Verdict>
    </>
  );
}

const CountSwitch = ({ vote, change }: VoteControl) => (
  <Switch
    label="The count"
    options={COUNTING_RULES}
    value={vote.level}
    onChange={(level) => change({ level })}
  />
);

export function MethodFigure() {
  const { vote, result, setVote, change } = useVote(OPENING_VOTES.method);
  return (
    <>
      <div className={styles.controls}>
        <CountSwitch vote={vote} change={change} />
        <LoyaltySlider vote={vote} change={change} />
      </div>
      <Association vote={vote} result={result} onChange={setVote} showsBounds={vote.level !== 'none'} />
      <Verdict>
        {boardText(result)} {costText(vote, result)}
      </Verdict>
    </>
  );
}

export function SandboxFigure() {
  const { vote, result, setVote, change } = useVote(OPENING_VOTES.sandbox);
  return (
    <>
      <div className={styles.controls}>
        <CountSwitch vote={vote} change={change} />
        <BallotSwitch vote={vote} change={change} />
      </div>
      <div className={styles.controls}>
        <LoyaltySlider vote={vote} change={change} />
        <KnownSlider vote={vote} change={change} />
        <Slider label="Seats" value={vote.seats} range={[1, 10]} onChange={(seats) => change({ seats })} />
        <button type="button" onClick={() => change({ seed: `${vote.seed}+` })}>
          Other voters
        </button>
      </div>
      <Association vote={vote} result={result} onChange={setVote} showsBounds={vote.level !== 'none'} />
      <Verdict>
        {boardText(result)} {costText(vote, result)}
      </Verdict>
    </>
  );
}
