import type { Request } from "../container";

export interface NegotiationSettings {
  /** A parameter whose value names one of the `formats`, and which goes before Accept. */
  formatParameter?: string;
  /** Media types by their names, in lower case. */
  formats?: Record<string, string>;
  /** What a client that takes any type is taken to ask for. */
  defaultContentType?: string;
}

const MALFORMED = "no such format";

/** What the client asks for, in the form of an Accept header. */
export function wishesOf(request: Request, settings: NegotiationSettings): string | undefined {
  const { formatParameter, formats = {}, defaultContentType } = settings;
  const format = formatParameter && request.parameters.get(formatParameter)?.toLowerCase();
  if (format?.trim()) return Object.hasOwn(formats, format) ? formats[format] : MALFORMED;
  const accept = request.header("accept");
  return (accept || "*/*") === "*/*" ? (defaultContentType ?? accept) : accept;
}
