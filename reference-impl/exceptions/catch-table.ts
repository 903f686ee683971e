// Which of one controller's exception handlers answers for an error.

import { causeChain, type FailureKind, isKind } from "../container";
import { type Behaviour, type Controller, type ErrorType, type ExceptionHandler, misconfigured } from "../contracts";
import {
  ANY_TYPE,
  bySpecificity,
  compatible,
  formatMediaType,
  type MediaType,
  parseMediaType,
} from "../http/media-type";
import { caughtIndirectly, inheritedHandlers } from "./standard-advice";

/** One type of error and one media type, of those that an exception handler is for. */
export interface Catch {
  method: ExceptionHandler;
  type: ErrorType;
  mediaType: MediaType;
  /** All that the method declares. */
  produces: MediaType[];
  /** One of the standard advice's answers, or an override of one. */
  isStandard?: boolean;
}

const SPECIAL_CASES: Partial<Record<FailureKind, FailureKind[]>> = {
  "bad-multipart": ["upload-too-large"],
  "illegal-state": ["ambiguous-mapping"],
};

/** How far the error's own type is from the type caught; infinite if it is not caught at all. */
function distance(error: unknown, { type: caught }: Catch): number {
  if (typeof caught === "string") {
    if (isKind(error, caught)) return 0;
    return isKind(error, ...(SPECIAL_CASES[caught] ?? [])) ? 0.5 : Number.POSITIVE_INFINITY;
  }
  if (!(error instanceof caught)) return Number.POSITIVE_INFINITY;
  let steps = 0;
  for (let type = Object.getPrototypeOf(error); type !== caught.prototype; type = Object.getPrototypeOf(type)) steps++;
  return steps;
}

function producedBy({ name, produces = [] }: ExceptionHandler, behaviour: Behaviour): MediaType[] {
  return produces.map((text) => {
    if (!behaviour.negotiatesExceptionHandlers)
      throw misconfigured(`"${name}" says what it produces, which no exception handler can in this profile.`);
    const type = parseMediaType(text, behaviour);
    if (type) return type;
    throw misconfigured(`"${name}" produces "${text}", which is not a media type.`);
  });
}

function catchesOf(method: ExceptionHandler, behaviour: Behaviour): Catch[] {
  const produces = producedBy(method, behaviour);
  return [method.catches]
    .flat()
    .flatMap((type) =>
      (produces.length > 0 ? produces : [ANY_TYPE]).map((mediaType) => ({ method, type, mediaType, produces })),
    );
}

const isSameType = (one: MediaType, other: MediaType): boolean => formatMediaType(one) === formatMediaType(other);

const areTwins = (one: Catch, other: Catch): boolean =>
  one.type === other.type && isSameType(one.mediaType, other.mediaType);

function refuseTwins(table: Catch[]): void {
  for (const entry of table) {
    const twin = table.find((other) => areTwins(entry, other))?.method;
    if (twin === entry.method) continue;
    throw misconfigured(`"${twin?.name}" and "${entry.method.name}" catch the same error. Remove one.`);
  }
}

/** Its own exception handlers, and those that it inherits and does not override. */
export function catchTable({ exceptionHandlers = [], standardAdvice }: Controller, behaviour: Behaviour): Catch[] {
  const own = exceptionHandlers.flatMap((method) => catchesOf(method, behaviour));
  const inherited = (standardAdvice ? inheritedHandlers(behaviour) : []).flatMap((each) => catchesOf(each, behaviour));
  const idle = own.find((entry) => entry.method.overrides && !inherited.some((other) => areTwins(entry, other)));
  if (idle) throw misconfigured(`"${idle.method.name}" overrides an answer that its controller does not inherit.`);
  const replacing = own.filter(({ method, type }) => method.overrides || caughtIndirectly(type));
  const table = [...own, ...inherited.filter((entry) => !replacing.some((other) => areTwins(entry, other)))];
  refuseTwins(table);
  return table.map((entry) => ({ ...entry, isStandard: entry.method.overrides || inherited.includes(entry) }));
}

/**
 * The client's best wish that anything meets counts; for it the outermost error that anything catches; and for that the
 * nearest type. Among equals the very media type that is asked for wins, even if that is any, and else the narrowest.
 */
export function findCatch(
  table: Catch[],
  error: Error,
  accepted: MediaType[],
): (Catch & { caught: unknown }) | undefined {
  for (const wish of accepted) {
    const isAsked = ({ mediaType }: Catch): number => Number(wish.quality === 1 && isSameType(mediaType, wish));
    for (const caught of causeChain(error)) {
      const [best] = table
        .filter((entry) => Number.isFinite(distance(caught, entry)) && compatible(entry.mediaType, wish))
        .sort(
          (one, other) =>
            distance(caught, one) - distance(caught, other) ||
            isAsked(other) - isAsked(one) ||
            bySpecificity(one.mediaType, other.mediaType),
        );
      if (best) return { ...best, caught };
    }
  }
  return undefined;
}
