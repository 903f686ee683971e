import type { Exchange, ScenarioRecord } from "../protocol";

const MAX_TEXT_LENGTH = 4000;
const MAX_LIST_LENGTH = 500;

/** Where an application was served, which differs from run to run. */
interface Address {
  origin: string;
  contextPath: string;
}

/** Puts back the placeholders that features use for an address. */
function withPlaceholders(text: string, { origin, contextPath }: Address): string {
  const withoutOrigin = text.replaceAll(origin, "{origin}");
  if (!contextPath || !withoutOrigin.includes(contextPath)) return withoutOrigin;
  const literal = contextPath.replace(/[^\w/]/g, "\\$&");
  return withoutOrigin.replace(new RegExp(`(?<=^|\\W|//[\\w.:-]+)${literal}(?![\\w-])`, "g"), "{context}");
}

function tidyExchange({ request, response }: Exchange, contextPath: string): Exchange {
  return {
    request: { ...request, path: request.path.replace(contextPath, "") },
    response: response && { ...response, headers: response.headers.filter(([name]) => name !== "date") },
  };
}

/**
 * The record as reports keep it: bounded in size, and without the port, prefix and Date header that make two runs
 * differ. Verdicts are reached before this, on the whole of what arrived.
 */
export function tidyRecord(record: ScenarioRecord, address?: Address): ScenarioRecord {
  const exchanges = record.exchanges.map((exchange) => tidyExchange(exchange, address?.contextPath ?? ""));
  const tidy = (value: unknown, key?: string): unknown => {
    if (Array.isArray(value)) return value.slice(0, MAX_LIST_LENGTH).map((item) => tidy(item));
    if (typeof value === "object" && value !== null) {
      const present = Object.entries(value).filter(([, member]) => member !== undefined);
      return Object.fromEntries(present.map(([name, member]) => [name, tidy(member, name)]));
    }
    if (typeof value !== "string") return value;
    const text = address && key !== "path" && key !== "adapterError" ? withPlaceholders(value, address) : value;
    return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}… (${text.length} characters)` : text;
  };
  return tidy({ ...record, exchanges }) as ScenarioRecord;
}
