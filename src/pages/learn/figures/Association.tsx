import { rounded } from '@/engine/bounds';
import { GROUPS, seatsOf, type SmallResult, type SmallVote } from '@/engine/simulation/small-association';
import { rangeText, targetText } from '@/text/places';
import { counted } from '@/base/text';
import { Crowd } from './Crowd';
import styles from './Story.module.css';

function Voters({ group, vote, onChange }: { group: number; vote: SmallVote; onChange: Props['onChange'] }) {
  const { name, members } = GROUPS[group]!;
  const voters = vote.voters[group]!;
  const setVoters =
    onChange && ((count: number) => onChange({ ...vote, voters: vote.voters.with(group, count) }));
  return (
    <div className="stack tight">
      <p>
        <strong>{name}</strong>{' '}
        <span className="muted">
          {voters} of {members} vote
        </span>
      </p>
      <Crowd people={members} filled={voters} onFill={setVoters} />
      {setVoters && (
        <input
          type="range"
          aria-label={`${name} who vote`}
          max={members}
          value={voters}
          onChange={({ target }) => setVoters(Number(target.value))}
        />
      )}
    </div>
  );
}

interface Props {
  result: SmallResult;
  /** Lets the learner change who turns out. */
  onChange?: (vote: SmallVote) => void;
  /** In place of those who were elected. */
  board?: readonly number[];
  /** Makes each candidate a button. */
  onPick?: (candidate: number) => void;
}

function CandidateLine({
  index,
  result,
  isElected,
  onPick,
}: {
  index: number;
  result: SmallResult;
  isElected: boolean;
  onPick: Props['onPick'];
}) {
  const { name, approvals } = result.election.candidates[index]!;
  const isLittleKnown = result.vote.littleKnown.includes(index);
  const onAdvice = result.ballots.filter((ballot) => ballot.onAdvice.includes(index)).length;
  const most = Math.max(1, ...result.election.candidates.map((candidate) => candidate.approvals));
  const content = (
    <>
      {name}
      <span className={styles.approvals}>
        {[approvals - onAdvice, onAdvice].map((count, part) => (
          <i key={part} style={{ width: `${(100 * count) / most}%` }} />
        ))}
        {isLittleKnown && <small>little known</small>}
      </span>
      <span className="figures">
        {approvals}
        <span className="unseen"> approvals{isElected && ', elected'}</span>
      </span>
    </>
  );
  const common = {
    className: styles.candidate,
    'data-won': isElected || undefined,
    'data-little-known': isLittleKnown || undefined,
  };
  return onPick ? (
    <button type="button" aria-pressed={isElected} onClick={() => onPick(index)} {...common}>
      {content}
    </button>
  ) : (
    <div {...common}>{content}</div>
  );
}

/** Three groups side by side: who votes, how their candidates do, and the seats that they win. */
export function Association({ result, onChange, board = result.elected, onPick }: Props) {
  const { vote } = result;
  const { candidates, membership } = result.election;
  const seats = seatsOf(result.election, board);
  return (
    <div className={styles.groups}>
      {GROUPS.map(({ name }, group) => {
        const target = membership.targets.cells[group]!;
        const held = seats[group]!;
        return (
          <section key={name} className={styles.group} aria-label={name}>
            <Voters group={group} vote={vote} onChange={onChange} />
            <div>
              {candidates.map(
                ({ cell }, index) =>
                  cell === group && (
                    <CandidateLine
                      key={index}
                      index={index}
                      result={result}
                      isElected={board.includes(index)}
                      onPick={onPick}
                    />
                  ),
              )}
            </div>
            <div className={styles.seats}>
              <Crowd people={Math.max(held, rounded(target).min)} filled={held} look="seats" />
              <p>
                <strong>{counted(held, 'seat')}</strong>{' '}
                <span className="muted">
                  {vote.level !== 'none'
                    ? `of ${rangeText(rounded(target))} allowed`
                    : `for a share of ${targetText(target)}`}
                </span>
              </p>
            </div>
          </section>
        );
      })}
    </div>
  );
}
