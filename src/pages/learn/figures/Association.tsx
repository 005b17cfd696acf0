import { times } from '@/base/arrays';
import { rounded } from '@/engine/bounds';
import { GROUPS, seatsOf, type SmallResult, type SmallVote } from '@/engine/simulation/small-association';
import { rangeText, targetText } from '@/text/places';
import { counted } from '@/base/text';
import styles from './Story.module.css';

function Person({ look, onClick }: { look?: 'home' | 'won' | 'empty'; onClick?: () => void }) {
  return (
    <svg viewBox="0 0 16 22" className={styles.person} data-look={look} aria-hidden onClick={onClick}>
      <circle cx={8} cy={5} r={3.6} />
      <path d="M1.8 21v-5a6.2 5.6 0 0 1 12.4 0v5z" />
    </svg>
  );
}

/** A group's members. Touching one moves the line between voters and the rest to there; the slider does the same by keyboard. */
function Crowd({
  group,
  vote,
  onChange,
}: {
  group: number;
  vote: SmallVote;
  onChange?: (vote: SmallVote) => void;
}) {
  const { name, members } = GROUPS[group]!;
  const voters = vote.voters[group]!;
  const setVoters = (count: number) => onChange?.({ ...vote, voters: vote.voters.with(group, count) });
  return (
    <div className="stack tight">
      <p>
        <strong>{name}</strong>{' '}
        <span className="muted">
          {voters} of {members} vote
        </span>
      </p>
      <div className={`${styles.crowd} grow`} data-changeable={onChange && true}>
        {times(members, (index) => (
          <Person
            key={index}
            look={index < voters ? undefined : 'home'}
            onClick={() => setVoters(index < voters ? index : index + 1)}
          />
        ))}
      </div>
      {onChange && (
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
  vote: SmallVote;
  result: SmallResult;
  /** Lets the learner change who turns out. */
  onChange?: (vote: SmallVote) => void;
  /** In place of those who were elected. */
  board?: readonly number[];
  /** Makes each candidate a button. */
  onPick?: (candidate: number) => void;
  showsBounds?: boolean;
}

function CandidateLine({
  index,
  result,
  isElected,
  isLittleKnown,
  onPick,
}: {
  index: number;
  result: SmallResult;
  isElected: boolean;
  isLittleKnown: boolean;
  onPick: Props['onPick'];
}) {
  const { name, approvals } = result.election.candidates[index]!;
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
export function Association({ vote, result, onChange, board = result.elected, onPick, showsBounds }: Props) {
  const { candidates, membership } = result.election;
  const seats = seatsOf(result.election, board);
  return (
    <div className={styles.groups}>
      {GROUPS.map(({ name }, group) => {
        const target = membership.targets.cells[group]!;
        const held = seats[group]!;
        return (
          <section key={name} className={styles.group} aria-label={name}>
            <Crowd group={group} vote={vote} onChange={onChange} />
            <div>
              {candidates.map(
                ({ cell }, index) =>
                  cell === group && (
                    <CandidateLine
                      key={index}
                      index={index}
                      result={result}
                      isElected={board.includes(index)}
                      isLittleKnown={vote.littleKnown.includes(index)}
                      onPick={onPick}
                    />
                  ),
              )}
            </div>
            <div className={styles.seats}>
              <div>
                {times(Math.max(held, rounded(target).min), (seat) => (
                  <Person key={seat} look={seat < held ? 'won' : 'empty'} />
                ))}
              </div>
              <p>
                <strong>{counted(held, 'seat')}</strong>{' '}
                <span className="muted">
                  {showsBounds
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
