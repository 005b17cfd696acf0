const MOST_DECIMALS = 6;

/** A share of 2.96 is not shown as 3.0, which would look a whole seat from 2. */
export function shareDecimals(share: number): number {
  let decimals = 1;
  if (Number.isInteger(share)) return decimals;
  while (decimals < MOST_DECIMALS && Number.isInteger(Number(share.toFixed(decimals)))) decimals++;
  return decimals;
}

export const shareText = (share: number): string =>
  Number.isInteger(share) ? String(share) : share.toFixed(shareDecimals(share));

export const seatsText = (seats: number): string => `${shareText(seats)} ${seats === 1 ? 'seat' : 'seats'}`;

/** Something that happens is never rounded to 0%, nor something that can fail to 100%. */
export function percent(share: number): string {
  const figure = Math.round(100 * share);
  if (figure === 0 && share > 0) return 'under 1%';
  return figure === 100 && share < 1 ? 'over 99%' : `${figure}%`;
}
