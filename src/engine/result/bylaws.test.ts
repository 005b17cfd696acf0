import { expect, it } from 'vitest';
import { byListing } from '@/engine/testing/bylaws/by-listing';
import { differences } from '@/engine/testing/bylaws/differences';
import { drawnElection } from '@/engine/testing/bylaws/elections';
import { KINDS } from '@/engine/testing/bylaws/kinds';

it('counts, counts again and names those next in line as the method says, under every kind of rule', () => {
  const tried = [];
  for (let seed = 0; seed < 2000; seed++) {
    const election = drawnElection('small', String(seed));
    const right = byListing(election);
    expect(differences(election, right), `seed ${seed}`).toEqual([]);
    tried.push([right, election]);
  }
  for (const [kind, isOne] of Object.entries(KINDS))
    expect(tried.filter((trial) => isOne(...trial)).length, kind).toBeGreaterThan(20);
});
