import { useProvidedMap } from './live-map';
import { marksUsed } from './model';
import { Legend } from './SeatMarks';

/** The marks in a table of members that lies within a `LiveMapProvider`. */
export function MapLegend() {
  const model = useProvidedMap();
  return model && <Legend marks={marksUsed(model)} />;
}
