import { type Cause, type Difference, NO_ANSWER } from "../../../reporters/comparison/model";
import { groupBy } from "../../../reporters/text";
import type { Change } from "../answers/change";
import { signatureOf } from "../answers/noise";
import { PLAIN } from "../probes/probe";
import { type Reason, reasonFor } from "./explain";
import { type Finding, isOfHeader } from "./findings";
import { clauseOf, phraseOf, sentenceOf } from "./wording";

/** The changes of one kind. */
interface Pile {
  reason?: Reason;
  clauses: string[];
  changes: Map<Finding, Change[]>;
  rank: number;
}

/** A difference lists at most this many of its changes, and its answers show the rest. */
const MAX_PHRASES = 20;

const fails = (status: number): boolean => status >= 400 || status === NO_ANSWER;

/** The lower, the worse. */
function rankOf(change: Change, { old, new: newer, probe }: Finding): number {
  if (change.of === "header") return 7;
  if (change.of !== "status") return fails(old.status) ? 6 : 5;
  if (!fails(old.status) && fails(newer.status)) return probe.kind === PLAIN ? 0 : 1;
  if (newer.status >= 500 || newer.status === NO_ANSWER) return 2;
  return fails(old.status) && fails(newer.status) ? 4 : 3;
}

/**
 * The change of the plain request that this one merely repeats. A route that is gone gives 404 with a trailing slash
 * too, and the rule on trailing slashes has nothing to do with that.
 */
function repeated(change: Change, finding: Finding, plain: Finding): Change | undefined {
  const ofValidator = plain.changes.find(isOfHeader(finding.probe.facts?.validator));
  const [first] = plain.changes;
  if (change.of === "status") {
    // What OLD did not find has never been this route's.
    if (finding.old.status === 404 && plain.old.status !== 404) return undefined;
    const followsNew = finding.new.status === plain.new.status;
    const followsOld =
      finding.old.status === plain.old.status && (fails(plain.old.status) || !fails(finding.new.status));
    return first?.of === "status" && (followsNew || followsOld) ? first : ofValidator;
  }
  const isOtherError = finding.old.status !== plain.old.status && [finding, plain].some(({ old }) => fails(old.status));
  if (change.of !== "header" && isOtherError) return undefined;
  const signature = signatureOf(change);
  return plain.changes.find((other) => signatureOf(other) === signature);
}

/** Each change may look at them all, so their number must not grow with the service. */
const MAX_WITNESSES = 16;

const spreadOver = (findings: Finding[]): Finding[] =>
  findings.filter((_, place) => place % Math.ceil(findings.length / MAX_WITNESSES) === 0);

function pilesOf(findings: Finding[], all: Finding[]): Pile[] {
  const kin = new Map(
    groupBy(all, ({ probe }) => `${probe.kind} ${probe.route}`).map((group) => [
      `${group[0].probe.kind} ${group[0].probe.route}`,
      group,
    ]),
  );
  const witnesses = new Map(
    groupBy(all, ({ probe }) => probe.kind).map((group) => [group[0].probe.kind, spreadOver(group)]),
  );
  const piles = new Map<string, Pile>();
  const pileOfPlain = new Map<Change, Pile>();

  function pileFor(change: Change, finding: Finding): Pile {
    const { probe, old, new: newer } = finding;
    const plain = kin.get(`${PLAIN} ${probe.route}`)?.[0];
    const origin = plain && (plain === finding ? pileOfPlain.has(change) && change : repeated(change, finding, plain));
    if (plain && origin) return pileOfPlain.get(origin) ?? pileFor(origin, plain);

    const beside = (kind: string, scope?: "anywhere"): Finding[] =>
      (scope ? witnesses.get(kind) : (kin.get(`${kind} ${probe.route}`) ?? kin.get(`${kind} undefined`))) ?? [];
    const reason = reasonFor({ probe, old, new: newer, change, plain, beside });
    const key = reason?.title ?? clauseOf(change, finding);
    const pile = piles.get(key) ?? { reason, clauses: [key], changes: new Map(), rank: Number.POSITIVE_INFINITY };
    piles.set(key, pile);
    if (plain === finding) pileOfPlain.set(change, pile);
    return pile;
  }

  for (const finding of findings)
    for (const change of finding.changes) {
      const pile = pileFor(change, finding);
      const changes = pile.changes.get(finding) ?? [];
      changes.push(change);
      pile.changes.set(finding, changes);
      pile.rank = Math.min(pile.rank, rankOf(change, finding));
    }
  return [...piles.values()].filter(({ changes }) => changes.size > 0);
}

/** Unexplained changes that only ever come together are one. */
function joined(piles: Pile[], findings: Finding[]): Pile[] {
  const places = new Map(findings.map((finding, place) => [finding, place]));
  const company = (pile: Pile): unknown =>
    pile.reason ? pile : `${[...pile.changes.keys()].map((finding) => places.get(finding))}`;
  return groupBy(piles, company).map((group) => ({
    reason: group[0].reason,
    clauses: group.flatMap(({ clauses }) => clauses),
    changes: new Map(
      [...group[0].changes.keys()].map((finding) => [
        finding,
        group.flatMap(({ changes }) => changes.get(finding) ?? []),
      ]),
    ),
    rank: group.reduce((rank, pile) => Math.min(rank, pile.rank), group[0].rank),
  }));
}

/** Reports show the first: a plain request if there is one, else the worst, and of those a GET with few headers. */
function plainestFirst(changes: Pile["changes"]): [Finding, Change[]][] {
  const weightsOf = (finding: Finding, own: Change[]): number[] => {
    const { kind, request } = finding.probe;
    const rank = own.reduce((least, change) => Math.min(least, rankOf(change, finding)), Number.POSITIVE_INFINITY);
    return [kind === PLAIN ? 0 : 1, rank, request.method === "GET" ? 0 : 1, Object.keys(request.headers).length];
  };
  return [...changes]
    .map((entry) => ({ entry, weights: weightsOf(...entry) }))
    .sort((one, other) => one.weights.map((weight, at) => weight - Number(other.weights[at])).find(Boolean) ?? 0)
    .map(({ entry }) => entry);
}

function causeOf({ reason, clauses, changes }: Pile): Cause {
  const differences = plainestFirst(changes).map(([finding, own]): Difference => {
    const { probe, old, new: newer } = finding;
    const phrases = own.slice(0, MAX_PHRASES).map((change) => phraseOf(change, finding));
    return { route: probe.route, probe: probe.kind, request: probe.request, old, new: newer, changes: phrases };
  });
  const routes = [...new Set(differences.flatMap(({ route }) => route ?? []))];
  const kinds = [...new Set(differences.map(({ probe }) => probe))];
  return { ...(reason ?? { title: sentenceOf(clauses, kinds), rules: [] }), routes, differences };
}

/** The causes of some findings, worst first. An explanation may look at `all` that were compared. */
export function causesOf(findings: Finding[], all: Finding[]): Cause[] {
  return joined(pilesOf(findings, all), findings)
    .map((pile) => ({ rank: pile.rank, cause: causeOf(pile) }))
    .sort((one, other) => one.rank - other.rank || other.cause.routes.length - one.cause.routes.length)
    .map(({ cause }) => cause);
}
