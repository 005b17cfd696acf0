import * as z from 'zod/mini';
import { MARKING_RULES } from '@/engine/simulation/voters';
import { CANDIDATES_PER_SEAT } from '@/plan/model/assumptions';

const between = (least: number, most: number) => z.optional(z.int().check(z.gte(least), z.lte(most)));

export const ASSUMPTIONS_SCHEMA = z.object({
  seed: z.optional(z.string()),
  voters: z.optional(z.string()),
  turnout: z.optional(z.record(z.string(), z.string())),
  rowLoyalty: between(0, 100),
  columnLoyalty: between(0, 100),
  renown: between(0, 100),
  candidatesPerSeat: between(CANDIDATES_PER_SEAT.fewest, CANDIDATES_PER_SEAT.most),
  markingToday: z.optional(z.enum(MARKING_RULES)),
  keepsRulesToday: z.optional(z.boolean()),
});
