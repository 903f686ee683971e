// Answers lose their secrets as they arrive. A request must keep them until it is sent, as a sample may repeat one.
import type { Gap, ProbeRequest } from "../../reporters/comparison/model";
import { conceal } from "../../steps/secrets";
import type { Probe } from "./probes/probe";

/** The kit's own words, which the value of a header such as Accept may equal. */
const OF_MEDIA_TYPES = ["accept", "content-type"];

function concealedRequest(request: ProbeRequest): ProbeRequest {
  const own = Object.entries(request.headers).filter(([name]) => OF_MEDIA_TYPES.includes(name));
  const concealed = conceal(request);
  if (concealed === request) return request;
  return { ...concealed, method: request.method, headers: { ...concealed.headers, ...Object.fromEntries(own) } };
}

export const concealedGap = (gap: Gap): Gap => ({
  ...gap,
  subjects: conceal(gap.subjects),
  sample: conceal(gap.sample),
});

export const concealedProbe = ({ kind, route, request, facts }: Probe): Probe => ({
  kind,
  route: conceal(route),
  request: concealedRequest(request),
  facts: conceal(facts),
});
