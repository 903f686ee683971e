import type { Invocation } from "../../contracts";

/** A body's value once each advice has had its say. */
export async function advised(
  callback: "afterRead" | "emptyBody" | "beforeWrite",
  given: unknown,
  call: Invocation,
): Promise<unknown> {
  let value = await given;
  for (const advice of call.setup.settings.bodyAdvice ?? []) value = (await advice[callback]?.(value, call)) ?? value;
  return value;
}
