import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Command } from "commander";
import { plural, printable } from "../../reporters";
import { givenNames } from "../../steps/http/given-headers";
import { conceal } from "../../steps/secrets";
import { subjectsOf } from "../compare/judging/caveats";
import { reachOf } from "../compare/judging/reach";
import { linesOfGaps } from "../compare/listing";
import { keyOf } from "../compare/plan";
import type { Played } from "../compare/play";
import { type Recording, requireReplaceable, writeRecording } from "../compare/recording";
import { concealedProbe } from "../compare/secrecy";
import { openSource, type ProbeOptions, prepare } from "../compare/sources";
import { NoVerdictError } from "../ending/exit";
import { requireWritable } from "../files/write";
import { KIT_VERSION } from "../installation/kit";
import { addProbeOptions, playWithProgress, printProbes } from "./probe-options";

interface RecordOptions extends ProbeOptions {
  out?: string;
}

const holdsSecret = ({ probe }: Played): boolean => keyOf(concealedProbe(probe).request) !== keyOf(probe.request);

function entryOf({ probe, old: [answer, again] }: Played): Recording["probes"][number] {
  const isSame = !again || isDeepStrictEqual({ ...again, at: answer.at }, answer);
  return { ...concealedProbe(probe), answer, again: isSame ? undefined : again };
}

async function record(argument: string, options: RecordOptions): Promise<void> {
  const { out, dryRun, parallel } = options;
  if (!out && !dryRun) throw new NoVerdictError("Give the recording's name with --out FILE.");
  const source = openSource("the service", argument, options);
  if ("recording" in source) throw new NoVerdictError(`${argument} is a recording already. Give the service's URL.`);
  if (out && !dryRun) {
    requireWritable(dirname(out), "--out");
    requireReplaceable(out);
  }
  const { plan, guard } = await prepare([source], options);
  if (dryRun || !out) return printProbes(plan, guard, true);

  const { played, gaps, broken } = await playWithProgress(plan, guard, { old: source.side, parallel });
  const secret = subjectsOf(played.filter(holdsSecret).map(({ probe }) => concealedProbe(probe)));
  const leftOut = {
    reason: "Some requests of these routes hold a value of --header or a credential, so the recording leaves them out.",
    advice: "Give --samples other values, or compare the running builds.",
    subjects: secret,
  };
  const recording: Recording = {
    kitVersion: KIT_VERSION,
    url: source.side.url,
    givenHeaders: givenNames(),
    incomplete: conceal(broken),
    forbidden: conceal(plan.forbidden),
    gaps: secret.length > 0 ? [leftOut, ...gaps] : gaps,
    routes: conceal(plan.routes),
    probes: played.filter((one) => !holdsSecret(one)).map(entryOf),
  };
  if (broken && played.length === 0) throw new NoVerdictError(broken);
  if (broken) {
    // An earlier recording that is whole must not give way to a part.
    const beside = `${out}.partial`;
    requireReplaceable(beside);
    writeRecording(beside, recording);
    throw new NoVerdictError(`${broken} The ${plural(recording.probes.length, "probe")} before that are in ${beside}.`);
  }
  const pairs = recording.probes.map(({ answer, ...probe }) => ({ probe, old: answer, new: answer }));
  const reach = reachOf(recording.routes, pairs, "On this build");
  for (const line of linesOfGaps([...reach.gaps, ...recording.gaps])) console.log(printable(line));
  if (reach.whyNone) throw new NoVerdictError(`Nothing was recorded, as no route could be judged. ${reach.whyNone}`);
  writeRecording(out, recording);
  console.log(
    printable(`Recorded ${plural(pairs.length, "probe")} of ${plural(plan.routes.length, "route")} in ${out}.`),
  );
}

export function recordCommand(): Command {
  const command = new Command("record")
    .description("keep a service's answers to the probes in a file, for `compare` to use as its old build")
    .argument("<url>", "the service's URL");
  return addProbeOptions(command).option("--out <file>", "where the recording goes").action(record);
}
