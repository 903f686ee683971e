// How long each scenario took. Only the message stream knows, since results.json is the same for every run.
import { type Envelope, TimeConversion, type Timestamp } from "@cucumber/messages";
import type { ScenarioResult } from "../../reporters";

/** A stored stream is read unchecked, so a time may be missing or no number. */
const milliseconds = (timestamp?: Timestamp): number =>
  timestamp ? TimeConversion.timestampToMillisecondsSinceEpoch(timestamp) : Number.NaN;

/** Gives a scenario's milliseconds, if the stream has its start and its end. */
export function durationsIn(messages: Envelope[]): (scenario: ScenarioResult) => number | undefined {
  // Ids are unique in a stream, and each message comes after the one that it refers to.
  const places = new Map<string, string | undefined>();
  const starts = new Map<string, { place?: string; at: number }>();
  const durations = new Map<string | undefined, number>();
  for (const { pickle, testCase, testCaseStarted: started, testCaseFinished: finished } of messages) {
    if (pickle) places.set(pickle.id, `${pickle.uri}:${pickle.location?.line}`);
    if (testCase) places.set(testCase.id, places.get(testCase.pickleId));
    if (started) starts.set(started.id, { place: places.get(started.testCaseId), at: milliseconds(started.timestamp) });
    const start = finished && starts.get(finished.testCaseStartedId);
    if (!start) continue;
    const duration = milliseconds(finished.timestamp) - start.at;
    if (duration >= 0) durations.set(start.place, duration);
  }
  return ({ file, line }) => durations.get(`${file}:${line}`);
}
