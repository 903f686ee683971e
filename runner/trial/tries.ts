import { type ScenarioResult, type Try, type Verdict, wayOfFailing } from "../../reporters";
import { type Attempt, hasFailed } from "./attempt";

const WORST_FIRST: Verdict[] = ["error", "failed", "unsupported", "passed"];
const SOMETIMES_UNSUPPORTED = "It was unsupported in one try, and passed in another.";

/** Tries that ended alike. Only the first of them is kept. */
interface Kind {
  attempt: Attempt;
  besideOthers: boolean;
  times: number;
  /** The verdict, and for a failure its way. */
  ending: string;
}

function asTry({ attempt, besideOthers, times }: Kind): Try {
  const { verdict, problem, exchanges, events } = attempt.result;
  return { verdict, besideOthers, times, problem, exchanges, events };
}

/** Of two that are as bad, the one alone comes first: the reader can bring it about again. */
const worseFirst = (one: Kind, other: Kind): number =>
  WORST_FIRST.indexOf(one.attempt.result.verdict) - WORST_FIRST.indexOf(other.attempt.result.verdict) ||
  Number(one.besideOthers) - Number(other.besideOthers);

/** All playings of one scenario, and the one verdict that they come to. No failure that was seen is made up for. */
export class Tries {
  /** Requests that went again, as their kept connection had been closed. */
  resent = 0;
  private readonly kinds: Kind[] = [];
  /** A time limit that passed beside others may be the doing of the kit's own load. A try alone takes its place. */
  private late?: Attempt;
  private lateAlone = false;
  private broken?: Attempt;

  /** How many tries count. */
  get count(): number {
    return this.kinds.reduce((sum, { times }) => sum + times, 0);
  }

  /** Whether something went wrong beside others, so that a try alone has to tell why. */
  get needsTryAlone(): boolean {
    const failed = this.late || this.kinds.some(({ attempt }) => hasFailed(attempt));
    return !!failed && !this.broken && this.kinds.every(({ besideOthers }) => besideOthers);
  }

  add(attempt: Attempt, besideOthers: boolean): void {
    const { result, ranOutOfTime, breakage, stalled } = attempt;
    if (breakage && !(besideOthers && stalled)) this.broken = attempt;
    else if (besideOthers && ranOutOfTime) this.late = attempt;
    else {
      this.lateAlone ||= ranOutOfTime;
      const ending = hasFailed(attempt) ? `${result.verdict} ${wayOfFailing(result, result)}` : result.verdict;
      const kind = this.kinds.find((one) => one.besideOthers === besideOthers && one.ending === ending);
      if (kind) kind.times++;
      else this.kinds.push({ attempt, besideOthers, ending, times: 1 });
    }
  }

  /** The try that counts, with a result that tells of the others. */
  settle(): Attempt | undefined {
    const kinds = this.kinds.toSorted(worseFirst);
    const [worst] = kinds;
    const isExcused = !!this.late && kinds.some(({ besideOthers }) => !besideOthers);
    // Where the adapter broke in between, what was seen last stands, and no earlier pass.
    const unresolved = this.broken ?? (isExcused ? undefined : this.late);
    if (!worst || (unresolved && !hasFailed(worst.attempt))) return unresolved;

    const result: ScenarioResult = { ...worst.attempt.result };
    if (this.resent > 0) result.resent = this.resent;
    if (isExcused && !this.lateAlone) result.lateBesideOthers = true;
    if (kinds.some(({ ending }) => ending !== worst.ending)) result.tries = kinds.map(asTry);
    if (kinds.some(({ attempt }) => attempt.result.verdict !== result.verdict)) result.unsteady = true;
    if (result.unsteady && result.verdict === "unsupported")
      Object.assign(result, { verdict: "failed", problem: { message: SOMETIMES_UNSUPPORTED } });
    return { ...worst.attempt, result };
  }
}
