import { LEVELS, type Level } from '@/engine/bounds';
import { dimensionCount } from '@/engine/membership';
import { usePlan } from '@/state/plan-store';

/** The levels to choose from. With one dimension a cell is a whole group, so level 3 is level 2. */
export function useLevelChoice(): { levels: Level[]; chosen: Level } {
  const hasCells = usePlan(({ plan }) => dimensionCount(plan) === 2);
  const level = usePlan(({ plan }) => plan.level);
  return {
    levels: LEVELS.filter((one) => hasCells || one !== 3),
    chosen: level === 3 && !hasCells ? 2 : level,
  };
}
