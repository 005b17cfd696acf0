/** A plan of some format, not yet checked. */
export type StoredPlan = Record<string, unknown>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Whatever is of the wrong kind is passed on as it is, for the check to refuse. */
const mapRecords = (list: unknown, change: (item: StoredPlan) => StoredPlan): unknown =>
  Array.isArray(list) ? list.map((item: unknown) => (isRecord(item) ? change(item) : item)) : list;

/** Format 1 held ballots and typed totals, and counted one of the two. The other becomes a batch set aside. */
function batchesOfFormat1({ source, ballots, candidates, imported, madeUp }: StoredPlan): unknown {
  if (source !== 'ballots' && source !== 'totals') return null;
  const facts = (kind: string, name: string) => ({
    id: kind,
    kind,
    name,
    file: null,
    contentDigests: imported,
    addedAt: null,
    setAside: kind === source ? null : 'The plan held these, but was not counting them.',
    isMadeUp: madeUp,
    isWeighted: false,
  });
  const people = Array.isArray(candidates) ? candidates.filter(isRecord) : [];
  const totals = people.filter(({ total }) => total !== '').map(({ id, total }) => [id, total]);
  return [
    ...(Array.isArray(ballots) && ballots.length > 0
      ? [{ ...facts('ballots', 'Ballots'), second: null }]
      : []),
    ...(totals.length > 0
      ? [
          {
            ...facts('totals', 'Typed totals'),
            totals: Object.fromEntries(totals) as unknown,
            received: '',
            blank: '',
            spoilt: '',
          },
        ]
      : []),
  ];
}

const toFormat2 = (stored: StoredPlan): StoredPlan => ({
  ...stored,
  // Format 1 knew one balance and one answer to a short slate. Keeping them keeps its result and its fingerprint.
  balance: 'new',
  ifShort: 'stop',
  batches: batchesOfFormat1(stored),
  ballots: mapRecords(stored.ballots, (page) => ({ ...page, batch: 'ballots' })),
  ballot: {
    title: null,
    instructions: null,
    date: '',
    order: 'slate',
    seed: '',
    numbering: [],
    isIssued: false,
  },
  presentation: { association: '', logo: null, slides: {} },
  roster: null,
  census: { date: '', isCarriedOver: false },
  terms: { year: '', length: '', ends: {}, vacancies: [], lot: null },
  eligibleVoters: '',
  quorum: '',
  closing: null,
  reopenings: [],
});

const recordsOf = (list: unknown): StoredPlan[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** Format 2 did not say whether a batch was finished. Each is taken as finished, so that a change leaves a trace. */
const batchOfFormat2 = (batch: StoredPlan): StoredPlan => ({
  ...batch,
  isOpen: false,
  corrections: 0,
  ...(batch.kind === 'totals' && { weight: '' }),
});

function hasRealVotes({ batches, ballots }: StoredPlan): boolean {
  const isTyped = (figure: unknown) => typeof figure === 'string' && figure.trim() !== '';
  return recordsOf(batches).some(
    ({ id, isMadeUp, totals, received }) =>
      !isMadeUp &&
      (recordsOf(ballots).some((page) => page.batch === id) ||
        [received, ...Object.values(isRecord(totals) ? totals : {})].some(isTyped)),
  );
}

function amendmentOfReopening({ closing, date, reason }: StoredPlan): StoredPlan {
  const { date: closedOn, tellers, fingerprint } = isRecord(closing) ? closing : ({} as StoredPlan);
  const names = Array.isArray(tellers) ? tellers.join(', ') : '';
  const what = `The count that was closed on ${String(closedOn)} by ${names} was reopened. Its fingerprint was ${String(fingerprint)}.`;
  return { kind: 'reopening', at: date, what, reason, removed: [], added: [] };
}

/** Format 2 gave a person one value of each attribute. It stays one value, whatever it contains. */
const personOfFormat2 = (person: StoredPlan): StoredPlan => ({
  ...person,
  values: Array.isArray(person.values)
    ? person.values.map((value: unknown) => (value === '' ? [] : [value]))
    : null,
});

function toFormat3(stored: StoredPlan): StoredPlan {
  const { closing, reopenings } = stored;
  const wasEverClosed = isRecord(closing) || recordsOf(reopenings).length > 0;
  const hasStarted = wasEverClosed || hasRealVotes(stored);
  return {
    ...stored,
    leastSupport: '',
    assumptions: {},
    continuing: mapRecords(stored.continuing, personOfFormat2),
    candidates: mapRecords(stored.candidates, personOfFormat2),
    batches: mapRecords(stored.batches, batchOfFormat2),
    vote: hasStarted ? { startedAt: null, hasHadVotes: true, isAssumed: !wasEverClosed } : null,
    closing: isRecord(closing) ? { ...closing, winners: null, secondCount: null } : closing,
    amendments: mapRecords(reopenings, amendmentOfReopening),
    declined: [],
  };
}

/** The first turns format 1 into format 2, and so on. A released step never changes. */
const MIGRATIONS: readonly ((stored: StoredPlan) => StoredPlan)[] = [toFormat2, toFormat3];

export const CURRENT_VERSION = MIGRATIONS.length + 1;

export const migrate = (stored: StoredPlan, version: number): StoredPlan =>
  MIGRATIONS.slice(version - 1).reduce((plan, step) => step(plan), stored);

/** The batches of a batch file, which format 2 introduced. */
export const migrateBatches = (batches: unknown, version: number): unknown =>
  version < 3 ? mapRecords(batches, batchOfFormat2) : batches;
