import { createContext, useContext, useMemo, type ReactNode } from 'react';
import { usePointedCase, useResult } from '@/state/workspace';
import { caseMap, resultMap, type SeatMapModel } from './model';

/** The map of the case that is pointed at, or else of the result. */
export function useLiveMap(): SeatMapModel | null {
  const result = useResult();
  const pointed = usePointedCase();
  return useMemo(() => {
    if (pointed) return caseMap(pointed.election, pointed.card, pointed.wins ? 'won' : 'seated');
    return result && resultMap(result.election, result.tally);
  }, [result, pointed]);
}

const LiveMapContext = createContext<SeatMapModel | null>(null);

interface Props {
  height: number;
  width: number;
  children: ReactNode;
}

/** Works the map out once for a table of this size, whose cells then each draw their own part. */
export function LiveMapProvider({ height, width, children }: Props) {
  const model = useLiveMap();
  const fits = model?.membership.rows.length === height && model.membership.columns.length === width;
  return <LiveMapContext value={fits ? model : null}>{children}</LiveMapContext>;
}

export const useProvidedMap = (): SeatMapModel | null => useContext(LiveMapContext);
