import { type Envelope, TimeConversion, type Timestamp } from "@cucumber/messages";

/** What every shard of a run says alike, and in the same order, but under ids of its own. */
const SHARED = [
  "meta",
  "source",
  "gherkinDocument",
  "pickle",
  "parameterType",
  "stepDefinition",
  "hook",
  "testRunStarted",
];

const isShared = (message: Envelope): boolean => SHARED.some((kind) => kind in message);
const milliseconds = ({ timestamp }: { timestamp: Timestamp }): number =>
  TimeConversion.timestampToMillisecondsSinceEpoch(timestamp);
const byTime = (one: { timestamp: Timestamp }, other: { timestamp: Timestamp }): number =>
  milliseconds(one) - milliseconds(other);

function sharedIds(stream: Envelope[]): string[] {
  const ids: string[] = [];
  const collect = (key: string, value: string): string => {
    if (key === "id") ids.push(value);
    return value;
  };
  for (const message of stream.filter(isShared)) JSON.stringify(message, collect);
  return ids;
}

function withIds(stream: Envelope[], ids: string[]): Envelope[] {
  const renamed = new Map(sharedIds(stream).map((id, index) => [id, ids[index]]));
  return stream.map((message) => JSON.parse(JSON.stringify(message), (_key, value) => renamed.get(value) ?? value));
}

/** The streams of all shards as that of one run: the sources once, one start, every test case, and one end. */
export function mergeMessages(shards: Envelope[][]): Envelope[] {
  const [first = []] = shards.filter(({ length }) => length > 0);
  const ids = sharedIds(first);
  const all = shards.flatMap((stream) => (stream === first ? stream : withIds(stream, ids)));
  const [start] = all.flatMap(({ testRunStarted }) => testRunStarted ?? []).sort(byTime);
  const ends = all.flatMap(({ testRunFinished }) => testRunFinished ?? []).sort(byTime);
  const end = ends.at(-1);
  const own = all.filter((message) => !isShared(message) && !message.testRunFinished);
  return [
    ...first.filter(isShared).map((message) => (message.testRunStarted ? { testRunStarted: start } : message)),
    ...own.filter(({ testCase }) => testCase),
    ...own.filter(({ testCase }) => !testCase),
    ...(end ? [{ testRunFinished: { ...end, success: ends.every(({ success }) => success) } }] : []),
  ];
}
