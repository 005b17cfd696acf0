import { hasTable } from '@/engine/membership';
import { useLiveMap } from './live-map';
import { SeatMap } from './SeatMap';

/** The large map of the result, which also shows whichever case is pointed at. */
export function BoardMap() {
  const model = useLiveMap();
  return model && hasTable(model.membership) && <SeatMap label="The board" model={model} />;
}
