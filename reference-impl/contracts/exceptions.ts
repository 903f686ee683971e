import { type Awaitable, type Dispatch, ServletError } from "../container";
import type { Handler } from "./handlers";
import type { ModelAndView } from "./views";

/** Gives nothing to pass. */
export type ExceptionResolver = (
  dispatch: Dispatch,
  error: Error,
  handler?: Handler,
) => Awaitable<ModelAndView | undefined>;

/** An error that says itself what to render, so that no resolver is asked. */
export class ViewError extends ServletError {
  constructor(readonly modelAndView: ModelAndView) {
    super("The handler gave up in favour of a view.");
  }
}
