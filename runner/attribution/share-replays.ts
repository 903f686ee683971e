// Runs the searches of all failures side by side, so that those with the same question get one replay.
import { groupBy } from "../../reporters";
import { type Ending, type Finding, type Question, type Search, type Suspect, searchCause } from "./search";

/** Plays these scenarios on a new adapter. `open` is how many failures still lack their finding. */
export type Replay<S> = (question: Question<S>, ids: string[], open: number) => Promise<Map<string, Ending>>;

interface Inquiry<S> {
  id: string;
  search: Search<S>;
  answers: Map<string, Ending>;
  /** It counts the replays that it has had. */
  turn: number;
  question: Question<S>;
}

/** `failures` has how each scenario ended with all suspects. */
export async function findCauses<S extends Suspect>(
  all: S[],
  failures: Map<string, Ending>,
  replay: Replay<S>,
): Promise<Map<string, Finding<S>>> {
  function inEffect(kept: S[]): S[] {
    const set = new Set<Suspect>(kept);
    return all.filter((one) => set.has(one) && (one.holders.length === 0 || one.holders.some((by) => set.has(by))));
  }
  const numbers = new Map(all.map((one, index) => [one, index]));
  const keyOf = ({ kept, isProof }: Question<S>): string => `${isProof} ${kept.map((one) => numbers.get(one))}`;
  const findings = new Map<string, Finding<S>>();
  const open = new Set<Inquiry<S>>();

  /** Goes on to the next question that no replay has answered yet. */
  function advance(inquiry: Inquiry<S>, answer?: Ending): void {
    let step = answer ? inquiry.search.next(answer) : inquiry.search.next();
    while (!step.done) {
      inquiry.question = { ...step.value, kept: inEffect(step.value.kept) };
      const known = inquiry.answers.get(keyOf(inquiry.question));
      if (!known) return;
      step = inquiry.search.next(known);
    }
    findings.set(inquiry.id, step.value);
    open.delete(inquiry);
  }

  for (const [id, ending] of failures) {
    const question = { kept: all, isProof: false };
    const inquiry = { id, search: searchCause(all), answers: new Map([[keyOf(question), ending]]), turn: 0, question };
    open.add(inquiry);
    advance(inquiry);
  }
  // Searches keep in step, and proofs wait for the end, when most others ask for the same ones.
  const byUrgency = ([one]: [Inquiry<S>, ...Inquiry<S>[]], [other]: [Inquiry<S>, ...Inquiry<S>[]]): number =>
    Number(one.question.isProof) - Number(other.question.isProof) ||
    (one.question.isProof ? one.question.kept.length - other.question.kept.length : one.turn - other.turn);
  for (;;) {
    const [asking] = groupBy([...open], ({ question }) => keyOf(question)).sort(byUrgency);
    if (!asking) return findings;
    const { question } = asking[0];
    const ids = asking.map(({ id }) => id);
    const endings = await replay(question, ids, open.size);
    for (const inquiry of asking) {
      const ending = endings.get(inquiry.id) ?? { verdict: "unjudged" };
      inquiry.answers.set(keyOf(question), ending);
      inquiry.turn++;
      advance(inquiry, ending);
    }
  }
}
