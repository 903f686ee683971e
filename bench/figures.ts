const shown = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(value < 1 ? 2 : 3));

/** The median of some rounds, with their range. */
export function spreadOf(values: number[]): string {
  const sorted = values.toSorted((one, other) => one - other).map(shown);
  return `${sorted[Math.floor(sorted.length / 2)]} (${sorted[0]} to ${sorted.at(-1)})`;
}

/** Each round is compared with the same round of the other, so that a slow minute of the machine's cancels out. */
export const ratioOf = (values: number[], others: number[]): string =>
  spreadOf(values.map((value, round) => value / Number(others[round])));

export const print = (measure: string, figure: string): void => console.log(`${measure.padEnd(76)} ${figure}`);
