// Two builds that both turn a request away agree, and that says nothing of the route behind.
import { parseDocument, stringify } from "yaml";
import { type Answer, type Gap, NO_ANSWER } from "../../../reporters/comparison/model";
import { groupBy } from "../../../reporters/text";
import { headerOf } from "../answers/headers";
import type { Pair } from "../explanations/explanation";
import type { PlannedRoute } from "../plan";
import { PLAIN } from "../probes/probe";
import { membersOf } from "../routes/data";

const LOGIN_URL = /\b(log-?in|sign-?in|authorize|authorization|saml2?)\b/i;
const PASSWORD_FIELD = /<input\b[^<>]{0,500}\btype=["']?password/i;
const GIVE_A_LOGIN = 'Give a login with --header "Authorization: …".';

interface Obstacle {
  stops(answer: Answer): boolean;
  /** Completes "These routes …". */
  does: string;
  advice: string;
  /** Other values may get a request past it. */
  takesSample?: boolean;
  /** The route's handler, or its arguments, had a say in the answer. */
  isJudged?: boolean;
}

const REFUSED: Obstacle = {
  stops: ({ status }) => status === 401 || status === 403,
  does: "give 401 or 403, and were not judged",
  advice: GIVE_A_LOGIN,
};

const OBSTACLES: Obstacle[] = [
  REFUSED,
  {
    stops: (answer) =>
      answer.status < 400 && (LOGIN_URL.test(headerOf(answer, "location") ?? "") || PASSWORD_FIELD.test(answer.body)),
    does: "lead to a login page",
    advice: GIVE_A_LOGIN,
  },
  {
    stops: ({ status }) => [NO_ANSWER, 429, 502, 503, 504].includes(status),
    does: "give 429, 502, 503, 504 or no answer",
    advice: "See that the service is ready, and lower --parallel if it limits the rate of requests.",
  },
  {
    stops: ({ status }) => status === 404,
    does: "give 404, so nothing was compared of what they answer on success",
    advice: "See that each URL ends with the service's context path, and that --samples names things that exist.",
    takesSample: true,
  },
  {
    stops: ({ status }) => status >= 400,
    does: "give an error to their plain request, so nothing was compared of what they answer on success",
    advice:
      "Give --samples the values or the body that they need. Where no document has their parameters, list a whole request under `paths`.",
    takesSample: true,
    isJudged: true,
  },
];

/** One text that can be pasted into a samples file, where a key may stand only once. */
function joinSamples(samples: string[]): string | undefined {
  const wanted = [...new Set(samples)].map((text) => membersOf(parseDocument(text).toJS()));
  const section = (key: string): unknown => {
    const entries = wanted.flatMap((one) => Object.entries(membersOf(one[key])));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  return wanted.length > 0 ? stringify({ values: section("values"), bodies: section("bodies") }).trimEnd() : undefined;
}

export interface Reach {
  /** The routes whose differences don't count. */
  refused: Set<string | undefined>;
  judged: number;
  gaps: Gap[];
  /** Says why, if no route was judged. */
  whyNone?: string;
}

/** A route is known by its plain request. Where that was not sent, OPTIONS on its path stands in. */
export function reachOf(routes: PlannedRoute[], pairs: Pair[], where: string): Reach {
  const pathOf = new Map<string | undefined, string>(routes.map(({ label, path }) => [label, path]));
  const ofKind = (name: string): Pair[] => pairs.filter(({ probe }) => probe.kind === name);
  const plainOnes = new Map(ofKind(PLAIN).map((pair) => [pair.probe.route, pair]));
  const standIns = new Map(ofKind("options").map((pair) => [pathOf.get(pair.probe.route), pair]));

  const met = routes.flatMap((route) => {
    const witness = plainOnes.get(route.label) ?? standIns.get(route.path);
    if (!witness) return [];
    const obstacle = OBSTACLES.find(({ stops }) => stops(witness.old) && stops(witness.new));
    const isOwn = plainOnes.has(route.label) || !obstacle?.takesSample;
    return [{ route, obstacle, isOwn, sample: obstacle?.takesSample ? route.sample : undefined }];
  });
  const gaps = OBSTACLES.flatMap((obstacle): Gap[] => {
    const stopped = met.filter((one) => one.obstacle === obstacle && one.isOwn);
    if (stopped.length === 0) return [];
    const sample = joinSamples(stopped.flatMap((one) => one.sample ?? []));
    const subjects = stopped.map(({ route }) => route.label);
    return [{ reason: `${where}, these routes ${obstacle.does}.`, advice: obstacle.advice, sample, subjects }];
  });
  const judged = met.filter(({ obstacle }) => !obstacle || obstacle.isJudged).length;
  const [commonest] = groupBy(met, ({ obstacle }) => obstacle).sort((one, other) => other.length - one.length);
  const obstacle = commonest?.[0].obstacle;
  const why = obstacle
    ? `${where}, ${commonest.length} of the ${routes.length} routes ${obstacle.does}. ${obstacle.advice}`
    : "No route was asked.";
  return {
    refused: new Set(met.filter(({ obstacle }) => obstacle === REFUSED).map(({ route }) => route.label)),
    judged,
    gaps,
    whyNone: judged === 0 ? why : undefined,
  };
}
