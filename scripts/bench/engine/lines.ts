import { isDeepStrictEqual } from 'node:util';
import type { Line } from '../line';
import { duration, speedUp, type Timed } from './timing';

export function mustAgree<T>(work: string, ours: T, peer: T): void {
  if (!isDeepStrictEqual(ours, peer)) throw new Error(`The engine and its peer disagree: ${work}.`);
}

export function fasterLine<T>(work: string, factor: number, ours: Timed<T>, peer: Timed<T>): Line {
  mustAgree(work, ours.answer, peer.answer);
  return {
    work,
    measured: speedUp(ours.ms, peer.ms),
    goal: `${factor.toLocaleString('en')}×`,
    met: peer.ms >= factor * ours.ms,
  };
}

export const withinLine = (work: string, limitMs: number, ms: number): Line => ({
  work,
  measured: duration(ms),
  goal: duration(limitMs),
  met: ms <= limitMs,
});
