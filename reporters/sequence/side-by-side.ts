type Row = [expected: string | undefined, actual: string | undefined];

/** Pairs up the lines of a longest common subsequence; the lines between them share rows as they come. */
export function align(expected: string[], actual: string[]): Row[] {
  const common = Array.from({ length: expected.length + 1 }, () => new Array<number>(actual.length + 1).fill(0));
  const lengthFrom = (left: number, right: number): number => common[left]?.[right] ?? 0;
  for (let left = expected.length - 1; left >= 0; left--) {
    const row = common[left] ?? [];
    for (let right = actual.length - 1; right >= 0; right--) {
      row[right] =
        expected[left] === actual[right]
          ? lengthFrom(left + 1, right + 1) + 1
          : Math.max(lengthFrom(left + 1, right), lengthFrom(left, right + 1));
    }
  }

  const rows: Row[] = [];
  for (let left = 0, right = 0; left < expected.length || right < actual.length; ) {
    const best = lengthFrom(left, right);
    const bothRemain = left < expected.length && right < actual.length;
    if (bothRemain && (expected[left] === actual[right] || lengthFrom(left + 1, right + 1) === best)) {
      rows.push([expected[left++], actual[right++]]);
    } else if (left < expected.length && lengthFrom(left + 1, right) === best) {
      rows.push([expected[left++], undefined]);
    } else {
      rows.push([undefined, actual[right++]]);
    }
  }
  return rows;
}

/** Two sequences in two columns, with `-` before what is missing and `+` before what is not expected. */
export function sideBySide(expected: string[], actual: string[]): string[] {
  const width = Math.max("expected".length, ...expected.map((line) => line.length)) + 2;
  const cell = (mark: string, line: string | undefined): string => (line === undefined ? "" : `${mark} ${line}`);
  const rows = align(expected, actual).map(([left, right]) =>
    left === right ? [cell(" ", left), cell(" ", right)] : [cell("-", left), cell("+", right)],
  );
  return [["  expected", "  got"], ...rows].map(([left = "", right]) => `${left.padEnd(width + 2)}${right}`.trimEnd());
}
