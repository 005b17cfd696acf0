/** What a table can be imported as. */
export const KINDS = ['members', 'candidates', 'continuing', 'ballots', 'rules'] as const;

export type Kind = (typeof KINDS)[number];

export const KIND_LABELS: Record<Kind, string> = {
  members: 'Members',
  candidates: 'Candidates',
  continuing: 'Continuing members',
  ballots: 'Ballots or totals',
  rules: 'Rules',
};

/** How files and sheets of each kind tend to be named. */
export const KIND_NAMES: Record<Kind, RegExp> = {
  members: /^(?!.*continuing).*(member|roster)/i,
  candidates: /candidate|slate|nominee/i,
  continuing: /continuing/i,
  ballots: /ballot|vote|response|total|result/i,
  rules: /rule/i,
};
