import type { VoterModel } from '@/engine/simulation/voters';

/** What the advice takes for granted. None of it bears on a result. Whatever is missing has its usual value. */
export interface Assumptions {
  voters?: VoterModel;
}
