import { ScenarioError } from "../failures";
import { bytesOf, type Outgoing } from "./outgoing";

const MAX_LETTERS = 1024 * 1024;

const spelt = (text: string): string =>
  text.replace(/\{letters:(\d+)\}/g, (written, count) => {
    if (Number(count) > MAX_LETTERS) throw new ScenarioError(`${written} is too long. The most is ${MAX_LETTERS}.`);
    return "x".repeat(Number(count));
  });

/** Spells out each `{letters:N}`, with which a scenario makes a request large. */
export function withFiller(request: Outgoing): Outgoing {
  const { path, headers, body, bytes } = request;
  const filled: Outgoing = {
    ...request,
    path: spelt(path),
    headers: headers.map(([name, value]) => [name, spelt(value)]),
  };
  if (!body?.includes("{letters:")) return filled;
  return { ...filled, body: spelt(body), bytes: bytes && bytesOf(spelt(body)) };
}
