import type { Explanation, Pair, Sighting } from "../explanation";
import { goes, holds, withIt } from "./evidence";

interface Refusal {
  /** The start of the title: "A malformed path variable". */
  subject: string;
  /** Spring's answer, by the rules. */
  status: number;
  /** What ports answer in its place. Any other status is more likely a team's own choice. */
  mistakes: (number | "accepted")[];
  rules: string[];
  isProbe(sighting: Sighting): boolean;
  /** The same request without the fault. By default that with the sample's values. */
  control?(sighting: Sighting): Pair | undefined;
}

/** OLD refuses a faulty request as Spring does, and NEW does not, although both treat a sound one alike. */
export const departuresFrom = ({
  subject,
  status,
  mistakes,
  rules,
  isProbe,
  control = withIt,
}: Refusal): Explanation[] =>
  mistakes.map((mistake) => ({
    title: `${subject} ${mistake === "accepted" ? "is accepted" : `gives ${mistake}`}, where it gave ${status}.`,
    rules,
    fits: (sighting) =>
      goes(sighting, status, mistake) && isProbe(sighting) && holds(control(sighting), sighting.old, sighting.new),
  }));
