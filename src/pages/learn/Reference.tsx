const GLOSSARY = {
  Admissible: 'Allowed by the chosen level.',
  'Approval voting': 'Each voter approves any number of candidates, and each approval counts once.',
  Biproportional:
    'A rounding that fixes the row and column totals first, and then finds a divisor for each row and column that makes the cells fit.',
  Board: 'The people who fill a case.',
  'Borda count': 'Voters rank the candidates, and each place is worth a number of points.',
  Case: 'One way to share the seats to fill among the cells.',
  Cell: 'One row with one column, such as one specialty in one region.',
  Consistent:
    'No smaller target has more seats than a larger one, among the cells and among the totals. Among the cells alone: cell-consistent.',
  'Continuing member': 'A board member whose seat is not up for election.',
  'Controlled rounding':
    'A case in which every cell and every total is its target rounded down or up: level 3.',
  'Discretionary seat': 'A seat whose cell is decided by the voters.',
  'Guaranteed seat': 'A seat that a cell has in every admissible case.',
  'Hamilton’s method': 'Round down, then give the seats left to the largest remainders.',
  Lot: 'A drawn order that settles a tie.',
  Margin: 'The approvals that the best board would lose if one candidate’s fate were reversed.',
  'Satisfies quota': 'Said of a total that is its target rounded down or up.',
  Share: 'A group’s fair part of the whole board, before rounding.',
  'Single transferable vote':
    'Voters rank the candidates, and a vote that a winner does not need, or that a loser cannot use, passes to the next choice.',
  Slate: 'The list of candidates.',
  'Slate engineering':
    'Nominating little-known people from a group that has too many seats, so that they lose.',
  'Target (TEF)':
    'A group’s fair part of the new seats, before rounding. TEF is the paper’s target election figure.',
  'Voter sovereignty':
    'The principle that the voters, and not a formula, should choose among the fair boards.',
};

export const Reference = () => (
  <>
    <h2>Glossary</h2>
    <dl className="columns" style={{ rowGap: '0.6rem' }}>
      {Object.entries(GLOSSARY).map(([term, meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
    <h2>Where the paper’s text misleads</h2>
    <ul className="stack tight">
      <li>
        It puts four seats for AX at 122% above a target of 1.80. That target belongs to Proposition 2’s
        table. In the example it is 1.62, which makes 147%.
      </li>
      <li>It says that AX, AZ and BX are certain of exactly one seat. They are certain of at least one.</li>
      <li>
        The totals printed with Proposition 4, 2 1 2 and 2 2 1, are the rounded targets of the rows and
        columns. The cells themselves add up to 2 2 1 and 3 1 1.
      </li>
    </ul>
    <h2>What we added</h2>
    <p>
      The paper does not deal with ties, lots, margins, negative targets, a short slate or extra rules. How
      they work here is our choice.
    </p>
    <h2>Source</h2>
    <p>
      Steven J. Brams, “Constrained Approval Voting: A Voting System to Elect a Governing Board”,{' '}
      <cite>Interfaces</cite> 20(5), 1990. The tables are the paper’s. The words are ours, and the people and
      their approvals are made up.
    </p>
  </>
);
