// A recording is JSON with one probe on each line, so that a review can follow what changed in it.
import { existsSync, statSync } from "node:fs";
import { z } from "zod";
import { answerSchema, gapSchema, requestSchema } from "../../reporters/comparison/model";
import { NoVerdictError } from "../ending/exit";
import { inMebibytes, LIMITS } from "../files/limits";
import { readText } from "../files/read-text";
import { writeAtomically } from "../files/write";
import type { Side } from "./asking/side";
import { keyOf } from "./plan";

const RECORDING_FORMAT = 1;
const KIND = "dispatch-tck recording";

/** Room for the head, and for a checkout that makes each line end in CRLF. */
const MARGIN_BYTES = 4 * 1024 * 1024;

const texts = z.array(z.string());
const recordingSchema = z.object({
  kitVersion: z.string(),
  url: z.url({ protocol: /^https?$/ }),
  givenHeaders: texts,
  /** Why `record` ended early. */
  incomplete: z.string().optional(),
  forbidden: texts,
  gaps: z.array(gapSchema),
  routes: z.array(z.object({ label: z.string(), path: z.string(), sample: z.string().optional() })),
  probes: z.array(
    z.object({
      kind: z.string(),
      route: z.string().optional(),
      request: requestSchema,
      facts: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
      answer: answerSchema,
      /** The second answer, if it was another. */
      again: answerSchema.optional(),
    }),
  ),
});
export type Recording = z.infer<typeof recordingSchema>;

const headSchema = z.object({ kind: z.literal(KIND), format: z.number() });
const RECORD_AGAIN = "Make it again with `npx dispatch-tck record URL --out FILE`.";

export function readRecording(path: string): Recording {
  const { text } = readText(path, LIMITS.recordingBytes);
  const notOne = new NoVerdictError(
    `${path} is not a recording. Give a service's URL, or a file that \`record\` wrote.`,
  );
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!text.includes(KIND)) throw notOne;
    throw new NoVerdictError(`${path} is cut short or damaged: ${(error as Error).message}. ${RECORD_AGAIN}`);
  }
  const { format } = headSchema.safeParse(data).data ?? {};
  if (format === undefined) throw notOne;
  if (format !== RECORDING_FORMAT)
    throw new NoVerdictError(
      `${path} is a recording of format ${format}, and this release reads format ${RECORDING_FORMAT}. Upgrade dispatch-tck, or record again.`,
    );
  const parsed = recordingSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw new NoVerdictError(`${path} is damaged at ${issue?.path.join(".")}: ${issue?.message}. ${RECORD_AGAIN}`);
}

/** Finds out before any probe that `record` would replace a file of another kind. */
export function requireReplaceable(path: string): void {
  if (!existsSync(path)) return;
  if (statSync(path).isDirectory()) throw new NoVerdictError(`${path} is a folder. Give --out the name of a file.`);
  const { text } = readText(path, LIMITS.recordingBytes);
  if (text.trim() && !text.includes(`"${KIND}"`))
    throw new NoVerdictError(`${path} is not a recording, and would be lost. Give --out another file.`);
}

export function writeRecording(path: string, { routes, probes, ...rest }: Recording): void {
  const pieces = [JSON.stringify({ kind: KIND, format: RECORDING_FORMAT, ...rest }).slice(0, -1)];
  let size = 0;
  for (const [name, items] of Object.entries({ routes, probes })) {
    pieces.push(`,\n"${name}":[`);
    for (const [place, item] of items.entries()) {
      const line = `${place > 0 ? "," : ""}\n${JSON.stringify(item)}`;
      pieces.push(line);
      size += Buffer.byteLength(line);
      if (size > LIMITS.recordingBytes - MARGIN_BYTES)
        throw new NoVerdictError(
          `The recording is over the limit of ${inMebibytes(LIMITS.recordingBytes)}. Put the routes with large answers under \`skip\` in --samples, or compare the running builds.`,
        );
    }
    pieces.push("\n]");
  }
  writeAtomically(path, [...pieces, "}\n"]);
}

export function recordedSide({ url, probes }: Recording, path: string): Side {
  const byRequest = new Map(probes.map((probe) => [keyOf(probe.request), probe]));
  return {
    url,
    recording: path,
    async ask({ request }, turn) {
      const recorded = byRequest.get(keyOf(request));
      return turn === 0 ? recorded?.answer : (recorded?.again ?? recorded?.answer);
    },
    hasStalledOn: () => false,
    close() {},
  };
}
