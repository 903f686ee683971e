import type { Validators } from "../container";
import type { Invocation } from "../contracts";
import { parseStatedDate } from "../http/dates";

/**
 * What a conditional request for an entity is checked against: its own validators, or those that the response had
 * already. They are taken out of the entity's `headers`, since the check announces them itself.
 */
export function takeValidators(headers: Headers, { response, setup }: Invocation): Validators {
  const take = (name: string): string | undefined => {
    const [earlier, own] = [response.header(name), headers.get(name) ?? undefined];
    headers.delete(name);
    if (!setup.behaviour.entityReplacesValidators) return earlier ?? own;
    response.removeHeader(name);
    return own ?? earlier;
  };
  return { etag: take("etag"), lastModified: parseStatedDate(take("last-modified")) };
}
