import * as z from 'zod/mini';

export const ASSUMPTIONS_SCHEMA = z.object({
  voters: z.optional(
    z.object({
      seed: z.string(),
      voters: z.number(),
      turnout: z.array(z.number()),
      rowLoyalty: z.number(),
      columnLoyalty: z.number(),
      renown: z.number(),
    }),
  ),
});
