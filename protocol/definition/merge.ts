/** One record of all the entries. A key that two concepts claim would silently lose one meaning, so it throws. */
export function mergeDistinct<T>(records: (Record<string, T> | undefined)[]): Record<string, T> {
  const merged: Record<string, T> = {};
  for (const [key, value] of records.flatMap((record) => Object.entries(record ?? {}))) {
    if (Object.hasOwn(merged, key)) throw new Error(`Two concepts define "${key}".`);
    merged[key] = value;
  }
  return merged;
}
