import type { ProbeRequest } from "../../../../reporters/comparison/model";
import type { Subject, Variant } from "../probe";

type Headers = ProbeRequest["headers"];

export const pathOf = ({ target }: ProbeRequest): string => target.replace(/\?.*/, "");

export const withPath = (request: ProbeRequest, path: string): ProbeRequest => ({
  ...request,
  target: path + request.target.slice(pathOf(request).length),
});

export const withHeaders = (request: ProbeRequest, headers: Headers): ProbeRequest => ({
  ...request,
  headers: { ...request.headers, ...headers },
});

/** The same target by another method, and with no body. */
export function withMethod({ target, headers }: ProbeRequest, method: string): ProbeRequest {
  const { "content-type": _, ...others } = headers;
  return { method, target, headers: others };
}

export const get = (target: string, headers: Headers = {}): ProbeRequest => ({ method: "GET", target, headers });

/** One route asks for all of its path: one for GET if there is any, as its plain request is sent without --writes. */
export const oncePerPath =
  (variantsOf: (subject: Subject) => Variant[]) =>
  (subject: Subject): Variant[] => {
    const { route, kin } = subject;
    return route === (kin.find(({ method }) => method === "GET") ?? kin[0]) ? variantsOf(subject) : [];
  };
