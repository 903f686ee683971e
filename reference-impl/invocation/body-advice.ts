import { type Awaitable, andThen } from "../container";
import type { Invocation } from "../contracts";

/** A body's value once each advice has had its say. */
export const advised = (
  callback: "afterRead" | "emptyBody" | "beforeWrite",
  value: unknown,
  call: Invocation,
): Awaitable<unknown> =>
  call.setup.settings.bodyAdvice?.reduce<Awaitable<unknown>>(
    (earlier, advice) => andThen(earlier, async (given) => (await advice[callback]?.(given, call)) ?? given),
    value,
  ) ?? value;
