import type { IncomingMessage } from "node:http";
import { isKnownCharset } from "../../http/charsets";
import { asUtf8Form } from "../../http/form-charsets";
import { parameterOf } from "../../http/part-headers";
import { isDecodable } from "../../http/paths";
import { hasMalformedField, parseUrlEncoded } from "../../http/url-encoded";
import { DispatchError } from "../errors";
import type { ContainerSwitches } from "../host/host";
import { checkedForm } from "../host/limits";
import type { Content } from "./content";
import type { DispatchState } from "./dispatch-state";

/** The container goes by what precedes the first semicolon, whatever follows it. */
export const hasMediaType = ({ headers }: IncomingMessage, type: string): boolean =>
  String(String(headers["content-type"]).split(";")[0]).trim().toLowerCase() === type;

export const isPostedForm = (incoming: IncomingMessage): boolean =>
  incoming.method === "POST" && hasMediaType(incoming, "application/x-www-form-urlencoded");

/** The charset that Content-Type names, if it is a known one. */
export function statedCharset({ headers }: IncomingMessage): string | undefined {
  const type = headers["content-type"];
  const charset = type && parameterOf(type, "charset");
  return charset && isKnownCharset(charset) ? charset : undefined;
}

const isMalformedQuery = (query: string): boolean => hasMalformedField(query) || !isDecodable(query);

/** Gathers a request's parameters from its queries and its body. */
export class Parameters {
  /** The fields of an upload that was parsed before any parameter was used precede the client's query. */
  private readonly early: URLSearchParams[] = [];
  private readonly late: URLSearchParams[] = [];
  private form?: Buffer;
  private used = false;
  private formIsMalformed = false;

  constructor(
    private readonly content: Content,
    private readonly switches: ContainerSwitches,
  ) {}

  async fetchForm(): Promise<void> {
    this.form = checkedForm(await this.content.peek(), this.content.limits);
  }

  add(fields: URLSearchParams): void {
    (this.used ? this.late : this.early).push(fields);
  }

  /** The first use of any parameter consumes a form, unless its bytes were read before. */
  use({ charset = statedCharset(this.content.incoming) }: DispatchState): void {
    this.used = true;
    if (this.form === undefined || !this.content.take()) return;
    const form = asUtf8Form(this.form, charset);
    this.add(parseUrlEncoded(form));
    this.formIsMalformed = hasMalformedField(form);
  }

  /** The error dispatch is let off, since the page for a malformed request must be able to render. */
  areStrictFor({ dispatchType }: DispatchState): boolean {
    return this.switches.refusesMalformedParameters && dispatchType !== "error";
  }

  of(state: DispatchState): URLSearchParams {
    this.use(state);
    if (this.areStrictFor(state) && (this.formIsMalformed || state.queries.some(isMalformedQuery)))
      throw new DispatchError("malformed-parameters", "The query or the form has a nameless field or a broken escape.");
    const queries = state.queries.map(parseUrlEncoded);
    const clients = queries.pop();
    // A resolver of the application's own brings fields that the container has not seen.
    const sources = new Set([
      ...queries,
      ...this.early,
      clients,
      ...this.late,
      state.formFields,
      state.uploads?.fields,
    ]);
    return new URLSearchParams([...sources].flatMap((source) => [...(source ?? [])]));
  }
}
