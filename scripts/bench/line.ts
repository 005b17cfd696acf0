/** One row of the benchmark's table. */
export interface Line {
  work: string;
  measured: string;
  goal: string;
  met: boolean;
}
