// From the arguments of `compare` or `record` to the probes, and those who will answer them.
import { existsSync } from "node:fs";
import { givenNames } from "../../steps/http/given-headers";
import { NoVerdictError } from "../ending/exit";
import { warn } from "../ending/problems";
import { type Address, isUrl, serviceAt, withoutCredentials } from "./asking/address";
import { documentFetcher } from "./asking/documents";
import { LiveService } from "./asking/live-service";
import type { Side } from "./asking/side";
import { Guard } from "./guard";
import { type Plan, planFor } from "./plan";
import { type Recording, readRecording, recordedSide } from "./recording";
import { findRoutes } from "./routes";
import { NO_SAMPLES, type Samples } from "./routes/route";
import { readSamples } from "./routes/samples";

export interface ProbeOptions {
  routes?: string[];
  samples?: string;
  writes?: boolean;
  dryRun?: boolean;
  timeout: number;
  parallel: number;
}

export type Source = { side: Side } & ({ address: Address } | { recording: Recording });

export function openSource(name: string, argument: string, { timeout }: ProbeOptions): Source {
  if (existsSync(argument)) {
    const recording = readRecording(argument);
    return { side: recordedSide(recording, argument), recording };
  }
  if (!isUrl(argument))
    throw new NoVerdictError(
      `${withoutCredentials(argument)} is no file and no URL. Give ${name} as a URL such as http://localhost:8080.`,
    );
  const address = serviceAt(argument);
  return { side: new LiveService(name, address, timeout * 1000), address };
}

function planOfRecording({ routes, probes, forbidden, gaps }: Recording): Plan {
  return { routes, probes: probes.map(({ answer, again, ...probe }) => probe), followUps: () => [], forbidden, gaps };
}

async function planOfService(
  addresses: [Address, ...Address[]],
  samples: Samples,
  options: ProbeOptions,
): Promise<Plan> {
  const fetch = documentFetcher(addresses, options.timeout * 1000);
  const found = await findRoutes({ sources: options.routes ?? [], samples, fetch, origin: addresses[0].url });
  return { ...planFor(found.routes, samples.origins), forbidden: found.actuator, gaps: found.gaps };
}

function warnOfRecording({ givenHeaders }: Recording, { routes, samples }: ProbeOptions): void {
  const given = givenNames().map((name) => name.toLowerCase());
  const missing = givenHeaders.filter((name) => !given.includes(name.toLowerCase()));
  warn([
    ...missing.map((name) => `The recording was made with --header "${name}: …", which is not given now.`),
    ...(routes ? ["The probes come from the recording, so --routes is not read."] : []),
    ...(samples ? ["The probes come from the recording, so of --samples only `skip` applies."] : []),
  ]);
}

/** The probes are those of the first recording. Without one they are derived from the routes of the first service. */
export async function prepare(sources: Source[], options: ProbeOptions): Promise<{ plan: Plan; guard: Guard }> {
  const samples = options.samples === undefined ? NO_SAMPLES : readSamples(options.samples);
  const addresses = sources.flatMap((source) => ("address" in source ? [source.address] : []));
  const [recording] = sources.flatMap((source) => ("recording" in source ? [source.recording] : []));
  if (recording && addresses.length > 0) warnOfRecording(recording, options);
  const found = recording ? planOfRecording(recording) : await planOfService(addresses as [Address], samples, options);
  const plan = { ...found, forbidden: [...new Set([...found.forbidden, ...samples.skip])] };
  // Between two recordings nothing is sent, so their writes need no leave.
  const writes = !!options.writes || addresses.length === 0;
  return { plan, guard: new Guard({ writes, forbidden: plan.forbidden, bases: addresses.map(({ base }) => base) }) };
}
