import { reduceToTotals } from '@/plan/edits/batch-edits';
import { paperExample, paperTable, threeDimensions, withPeople } from '@/plan/examples/examples';
import type { Plan } from '@/plan/model/plan';
import { BoardMap } from '@/components/seat-map/BoardMap';
import { GuaranteeFigure, TargetsFigure, Titled, Winners } from './figures';
import styles from './Learn.module.css';
import { inSection, SECTIONS, type Lesson } from './lesson';
import { PREDICTIONS } from './predictions';
import { driftPlan } from './tables/drift';
import { DriftFigure } from './tables/DriftFigure';
import { LeewayFigure, SovereigntyFigure } from './tables/vote-figures';

const withTotals = (): Plan => reduceToTotals(paperExample());

const withContinuing = (): Plan =>
  withPeople(paperTable(), 'continuing', [
    ['Olive Hart', 0],
    ['Pia Lund', 1],
    ['Quinn Abara', 3],
    ['Rosa Vidal', 2],
    ['Sami Noor', 3],
    ['Theo Marsh', 5],
  ]);

export const VOTE_LESSONS: Lesson[] = [
  {
    id: 'sovereignty',
    title: 'Let the voters choose',
    paragraphs: [
      'No formula has a good claim to pick among the ten roundings, and each of them is fair to within a seat. So Brams gives the choice to the voters. He calls the principle voter sovereignty.',
      'Each case is filled with the most approved candidates of its cells, and the case with the most approvals wins. The voters then decide not only who is elected, but also which groups get the seats that rounding leaves open.',
    ],
    tryIt: 'Change who turns out, and watch the winning case move.',
    plan: paperExample,
    figure: <SovereigntyFigure />,
    source: inSection(SECTIONS.narrowing, 'its last paragraph'),
  },
  {
    id: 'guaranteed',
    title: 'Guaranteed and open seats',
    paragraphs: [
      'Some cells have a seat in every admissible case. Those seats are guaranteed: the vote decides who takes them, but not where they go. The other seats are open to the vote, and the paper calls them discretionary.',
    ],
    tryIt: 'Choose another level.',
    plan: paperTable,
    figure: <GuaranteeFigure />,
    prediction: PREDICTIONS.looser,
    source: inSection(SECTIONS.method),
  },
  {
    id: 'vote',
    title: 'Losing with more approvals',
    paragraphs: [
      'A candidate can lose to someone with fewer approvals, when their own cell, region or specialty has all its seats. That is the price of the bounds, and it should be said before the vote.',
    ],
    tryIt: 'Change a total and watch the board. Select a name to see why they won or lost.',
    plan: withTotals,
    figure: (
      <div className="columns">
        <Titled title="Result">
          <Winners />
          <BoardMap />
        </Titled>
      </div>
    ),
    prediction: PREDICTIONS.nearlyFirst,
    source: `${inSection(SECTIONS.method, 'where the winning case is chosen')} The candidates and their approvals are made up.`,
  },
  {
    id: 'leeway',
    title: 'How much leeway?',
    paragraphs: [
      'Each level takes some choice from the voters and gives some assurance to the groups. Mathematics can show the price, but not say whether it is worth paying.',
      'Brams found level 1 too loose, because one cell could take most of the board. He thought levels 2 and 3 both defensible, and left that choice to the association.',
    ],
    tryIt: 'Make the candidates of one cell more popular still, and see which levels hold them back.',
    plan: withTotals,
    figure: (
      <div className="columns">
        <LeewayFigure />
      </div>
    ),
    source: inSection(SECTIONS.method, 'its last paragraphs'),
  },
];

export const PRACTICE_LESSONS: Lesson[] = [
  {
    id: 'continuing',
    title: 'Continuing members',
    paragraphs: [
      'Boards are often renewed in halves. What should match the membership is the whole board, so the continuing members count too. A cell’s share of the whole board, less the seats that it holds already, is its target.',
      'The paper’s example is a cell with 16% of the members and 24% of the continuing half, which should aim at 8% of the new half. Where a target would fall below zero, our figure makes it zero and divides the seats among the other cells.',
    ],
    tryIt: 'Move one of these made-up people to another cell, and watch the targets for the new seats.',
    plan: withContinuing,
    figure: (
      <div className={styles.targetsBeside}>
        <TargetsFigure />
      </div>
    ),
    source: inSection(SECTIONS.problem),
  },
  {
    id: 'drift',
    title: 'Drift over the years (ours)',
    paragraphs: [
      'A small cell with one continuing member holds more than its share, so its target for the new seats is below zero. The simple answer is to call that zero and divide the seats among the others.',
      'But then its region is never charged for the extra seat. Its other cells still claim theirs. So a region of many small cells gains seats and keeps them, although every election is within its bounds.',
      'Putting the bounds on the whole board keeps each region within a seat of its share.',
    ],
    tryIt: 'Follow the small region of this made-up society. Then balance the whole board.',
    plan: driftPlan,
    figure: <DriftFigure />,
    source: 'This is ours. Brams’s paper does not say what to do with a target below zero.',
  },
  {
    id: 'three-dimensions',
    title: 'Why three dimensions can fail',
    paragraphs: [
      'With rows and columns alone there is always a way to round. Add a third way of sorting people, and there may be none.',
      'Here two seats go to four equal cells. One seat for each region and one for each specialty forces a diagonal: AX with BY, or AY with BX. The first pair are both women and the second both men, so a rule for exactly one woman leaves no board.',
    ],
    tryIt: 'Loosen the rule, or change one candidate’s gender.',
    plan: threeDimensions,
    figure: (
      <>
        <Winners />
      </>
    ),
    source: `${inSection(SECTIONS.problem, 'after constraint 3')} The example is ours.`,
  },
  {
    id: 'verdict',
    title: 'Why the association said no',
    paragraphs: [
      'The method was not adopted. Most of the committee felt that sorting members into categories went against the idea of one association.',
      'Brams adds two reasons. There was no crisis, and slate engineering had worked fairly well. And only about five people had worked through the proposal with him, while about fifteen made the decision.',
      'Would you have voted for it? What would you have said to those who feared that it would divide the members?',
    ],
    source: inSection(SECTIONS.aftermath),
  },
];
