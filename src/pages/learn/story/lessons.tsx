import { inSection, SECTIONS, type Lesson } from '@/pages/learn/lesson';
import {
  EngineeringFigure,
  MendFigure,
  MethodFigure,
  OldRuleFigure,
  ProblemFigure,
  SandboxFigure,
} from './story-figures';

export const STORY_LESSONS: Lesson[] = [
  {
    id: 'problem',
    title: 'One group takes every seat',
    paragraphs: [
      'A hundred teachers, researchers and engineers elect a board of six. Each approves six candidates, and the six with the most approvals win. Nobody cheats: people simply give most of their approvals to their own group.',
      'These lessons follow Steven J. Brams’s answer, in his paper “Constrained Approval Voting: A Voting System to Elect a Governing Board” (1990).',
    ],
    tryIt:
      'Keep some teachers at home, or make everyone less loyal. What does it take for each group to get a seat?',
    figure: <ProblemFigure />,
    source: `${inSection(SECTIONS.method, 'where it warns of the largest group’s votes')} The sizes of the groups are the paper’s; the people are made up.`,
  },
  {
    id: 'old-rule',
    title: 'Six approvals, but only three opinions',
    paragraphs: [
      'The association in the paper made each member approve exactly as many candidates as there were seats. Many could judge only two or three of them, and often took a senior member’s advice for the rest. In our picture, that member is a teacher.',
      'Approval voting drops that demand. You approve as many candidates as you like, or as few.',
    ],
    tryIt: 'The striped approvals were given on advice. Allow any number of approvals, and watch the board.',
    figure: <OldRuleFigure />,
    source: inSection(SECTIONS.background, `and the start of “${SECTIONS.method}”`),
  },
  {
    id: 'mend',
    title: 'Mend it by hand',
    paragraphs: [
      'The approvals are counted, and the board is lopsided. Suppose that you could overrule the voters. You want each group within one seat of its share, and you want to keep as many approvals as you can.',
    ],
    tryIt: 'Select a name to elect or remove that candidate.',
    figure: <MendFigure />,
    source: 'This exercise is ours.',
  },
  {
    id: 'engineering',
    title: 'Slate engineering',
    paragraphs: [
      'No committee can overrule a vote, so this one acted beforehand. If a group had too many seats, it might nominate little-known people from that group, and expect them to lose.',
      'That worked fairly well. But it was no written rule, and sometimes it misfired.',
    ],
    tryIt: 'You are the committee. Find the slate that gives a balanced board most often.',
    figure: <EngineeringFigure />,
    source: inSection(SECTIONS.method, 'where it turns to the nominating committee'),
  },
  {
    id: 'method',
    title: 'Agree on the bounds first',
    paragraphs: [
      'Brams proposed to do in the open, and before the vote, what you did by hand. Each group’s share is rounded down and up, and those are its bounds. Members approve as many candidates as they like. Of all the boards within the bounds, the one with the most approvals wins.',
      'That is constrained approval voting.',
    ],
    tryIt:
      'Try to make one group take every seat now. Notice that the voters still decide who gets the spare seats.',
    figure: <MethodFigure />,
    source: inSection(SECTIONS.method),
  },
];

export const SANDBOX: Lesson = {
  id: 'sandbox',
  title: 'Sandbox',
  paragraphs: [
    'Here is the whole story with every control. When you want two dimensions and your own figures, go on to the planner.',
  ],
  tryIt: 'Can you find voters for whom the bounds cost nothing? And voters for whom they cost the most?',
  figure: <SandboxFigure />,
  source: 'The sandbox is ours, and its people are made up.',
};
