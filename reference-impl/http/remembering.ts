const MAX_ENTRIES = 256;

/** Clients send the same few header values over and over. The results are shared, so nobody may change them. */
export function remembering<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= MAX_ENTRIES) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key) as Result;
  };
}
