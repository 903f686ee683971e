import type { Answer, Gap } from "../../reporters/comparison/model";
import { NoVerdictError } from "../ending/exit";
import type { Side } from "./asking/side";
import type { Plan } from "./plan";
import { isSafe, PLAIN, type Probe } from "./probes/probe";

/** A side's answer to a probe, and its second if it was asked twice. */
export type Answers = [first: Answer, again?: Answer];

export interface Played {
  probe: Probe;
  old: Answers;
  /** Missing while a recording is made, and if NEW is one that lacks the probe. */
  new?: Answers;
}

export interface Playing {
  old: Side;
  new?: Side;
  /** A baseline holds NEW's answers too, so their noise has to be known. */
  asksNewTwice?: boolean;
  parallel: number;
  allows(probe: Probe): boolean;
  onProgress?(done: number, planned: number): void;
}

export interface Outcome {
  played: Played[];
  gaps: Gap[];
  /** Why it ended early. */
  broken?: string;
}

const VALIDATORS = ["etag", "last-modified"];

/** A write changes what later ones see. Plain ones go first, while the builds hold the same data, and DELETE last. */
const turnOfWrite = ({ kind, request }: Probe): number =>
  (request.method === "DELETE" ? 2 : 0) + (kind === PLAIN ? 0 : 1);

/** The probes in the three rounds in which they are sent. */
export function roundsOf(probes: Probe[]): [plain: Probe[], otherSafe: Probe[], writes: Probe[]] {
  const safe = probes.filter(({ request }) => isSafe(request));
  const writes = probes.filter(({ request }) => !isSafe(request));
  return [
    safe.filter(({ kind }) => kind === PLAIN),
    safe.filter(({ kind }) => kind !== PLAIN),
    writes.sort((one, other) => turnOfWrite(one) - turnOfWrite(other)),
  ];
}

/** NEW is asked between OLD's two turns, so that whatever a clock or a counter changes for NEW differs between those. */
async function playOne(probe: Probe, { old, new: newer, asksNewTwice }: Playing): Promise<Played | undefined> {
  const first = await old.ask(probe, 0);
  if (!first) return undefined;
  const answer = await newer?.ask(probe, 0);
  const again = isSafe(probe.request) ? await old.ask(probe, 1) : undefined;
  const answerAgain = again && asksNewTwice ? await newer?.ask(probe, 1) : undefined;
  return { probe, old: [first, again], new: answer && [answer, answerAgain] };
}

/** OLD's answer without a validator that changes by itself, or nothing if even its status does. */
function steadyAnswer([first, again = first]: Answers): Answer | undefined {
  if (first.status !== again.status) return undefined;
  const isSteady = ([name, value]: [string, string]): boolean =>
    !VALIDATORS.includes(name) || again.headers[name] === value;
  return { ...first, headers: Object.fromEntries(Object.entries(first.headers).filter(isSteady)) };
}

export async function play(plan: Pick<Plan, "probes" | "followUps">, playing: Playing): Promise<Outcome> {
  const [plain, otherSafe, writes] = roundsOf(plan.probes.filter(playing.allows));
  const stalled = new Set<string>();
  let [done, planned] = [0, plain.length + otherSafe.length + writes.length];
  let broken: string | undefined;

  const mayGoOn = ({ route, kind }: Probe): boolean => {
    const hasStalled = route && kind !== PLAIN && [playing.old, playing.new].some((side) => side?.hasStalledOn(route));
    if (hasStalled) stalled.add(route);
    return !hasStalled;
  };
  async function playRound(probes: Probe[], lanes: number): Promise<Played[]> {
    const results: (Played | undefined)[] = [];
    const waiting = probes.entries();
    const lane = async (): Promise<void> => {
      for (const [place, probe] of waiting) {
        if (broken) return;
        try {
          results[place] = mayGoOn(probe) ? await playOne(probe, playing) : undefined;
        } catch (error) {
          if (!(error instanceof NoVerdictError)) throw error;
          broken ??= error.message;
        }
        playing.onProgress?.(++done, planned);
      }
    };
    await Promise.all(Array.from({ length: lanes }, lane));
    return results.filter((result) => result !== undefined);
  }

  const first = await playRound(plain, playing.parallel);
  const followUps = first
    .flatMap(({ probe, old }) => {
      const answer = probe.request.method === "GET" && steadyAnswer(old);
      return answer ? plan.followUps(probe, answer) : [];
    })
    .filter(playing.allows);
  planned += followUps.length;
  const played = [
    ...first,
    ...(await playRound([...otherSafe, ...followUps], playing.parallel)),
    ...(await playRound(writes, 1)),
  ];
  const gap = {
    reason: "A request of these routes did not end within the time limit, so their remaining probes were not sent.",
    advice: "Raise --timeout if they are slow. Put an endless stream under `skip`, to save the wait.",
    subjects: [...stalled],
  };
  return { played, gaps: stalled.size > 0 ? [gap] : [], broken };
}
