import { attributeKey, type Request } from "../container";
import type { MediaType } from "../http/media-type";
import type { Handler } from "./components";
import type { Strategies } from "./strategies";
import type { Model } from "./views";

// The dispatcher's own request attributes.

/** The strategies of the dispatcher that has the request. */
export const STRATEGIES = attributeKey<Strategies>("strategies");
/** The path that is mapped: without context path, servlet prefix or query, and not decoded. */
export const LOOKUP_PATH = attributeKey<string>("lookup path");
/** That path as the last mapping to be asked read it: without matrix parameters, and decoded for Ant patterns. */
export const PATH_AS_READ = attributeKey<string>("path as read");
/** The handler that a mapping found for the path. */
export const MATCHED_HANDLER = attributeKey<Handler>("matched handler");
/** The pattern by which it was found. */
export const MATCHED_PATTERN = attributeKey<string>("matched pattern");
/** The values of that pattern's variables, decoded. */
export const PATH_VARIABLES = attributeKey<Map<string, string>>("path variables");
/** For each segment that a path variable stands for, its matrix parameters. */
export const MATRIX_VARIABLES = attributeKey<URLSearchParams[]>("matrix variables");
/** The path variables that were bound to arguments, which views see. */
export const BOUND_PATH_VARIABLES = attributeKey<[name: string, value: unknown][]>("bound path variables");
export const PRODUCIBLE_TYPES = attributeKey<MediaType[]>("producible types");
/** A status that the handler chose, which a redirect uses in place of 302. */
export const CHOSEN_STATUS = attributeKey<number>("chosen status");
/** What the request before a redirect left for this one. */
export const INPUT_FLASH = attributeKey<ReadonlyMap<string, unknown>>("input flash");
/** What a redirect will save for the next request. */
export const OUTPUT_FLASH = attributeKey<Model>("output flash");

export const lookupPathOf = ({ state }: Request): string => state.target.slice(state.servletPrefix.length);

/** Saves the request's output flash, if it has any, for the request that `location` will cause. */
export function saveFlash(request: Request, location: string): void {
  const attributes = OUTPUT_FLASH.get(request) ?? new Map<string, unknown>();
  if (attributes.size > 0) (STRATEGIES.get(request) as Strategies).flashManager.save(request, attributes, location);
}
