import { counted } from '@/base/text';
import {
  approvalsOfBoard,
  holdSmallVote,
  isBalancedBoard,
  seatsOf,
  USUAL_VOTE,
} from '@/engine/simulation/small-association';
import { candidateNames } from '@/text/places';
import { Association } from '@/pages/learn/figures/Association';
import { yesOrNo, type Lesson } from '@/pages/learn/lesson';

type Board = readonly number[];

const COUNTED = holdSmallVote(USUAL_VOTE);
const { election } = COUNTED;
const MOST_IF_BALANCED = approvalsOfBoard(election, holdSmallVote({ ...USUAL_VOTE, level: 2 }).elected);

function mendingText(board: Board): string {
  const { seats } = USUAL_VOTE;
  if (board.length < seats) return `Elect ${counted(seats - board.length, 'more candidate')}.`;
  if (board.length > seats)
    return `Remove ${counted(board.length - seats, 'candidate')}: there are only ${seats} seats.`;
  if (!isBalancedBoard(election, board))
    return 'Not balanced: some group is a whole seat or more from its share.';
  const approvals = approvalsOfBoard(election, board);
  if (approvals < MOST_IF_BALANCED)
    return `Balanced, with ${approvals} approvals. But another balanced board has ${MOST_IF_BALANCED - approvals} more, and its candidates will ask why you chose yours.`;
  const removed = COUNTED.elected.filter((index) => !board.includes(index));
  return `Balanced, and no balanced board has more than its ${approvals} approvals. Now tell ${candidateNames(election, removed)} that you changed the result after the vote.`;
}

export const mend: Lesson<Board, Board> = {
  id: 'mend',
  title: 'Mend it by hand',
  paragraphs: [
    'The approvals are counted, and the board is lopsided. Suppose that you could overrule the voters. You want each group within one seat of its share, and you want to keep as many approvals as you can.',
    'It can be done, but only by removing people who have won.',
  ],
  tryIt: 'Select a name to elect or remove that candidate. Find the balanced board with the most approvals.',
  source: 'This exercise is ours.',
  start: COUNTED.elected,
  show: (board) => board,
  figure: (board, change) => (
    <Association
      result={COUNTED}
      board={board}
      onPick={(index) =>
        change(board.includes(index) ? board.filter((one) => one !== index) : [...board, index])
      }
    />
  ),
  verdict: mendingText,
  prediction: {
    question:
      'Put Gus and Mina in place of Eva and Finn, so that every group has a seat. Is the board balanced?',
    choices: ['Yes', 'No'],
    state: ['Ada', 'Ben', 'Cleo', 'Dev', 'Gus', 'Mina'].map((name) =>
      election.candidates.findIndex((candidate) => candidate.name === name),
    ),
    judge: (board) => ({
      answer: yesOrNo(isBalancedBoard(election, board)),
      reason: `The teachers still have ${seatsOf(election, board)[0]} seats, which is more than a whole seat above their share. One more of them must go.`,
    }),
  },
};
