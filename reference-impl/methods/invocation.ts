import type { Request, Response } from "../container";
import { OUTPUT_FLASH } from "../dispatcher/attributes";
import { RequestContext } from "../dispatcher/context";
import { type Dispatch, type Model, ModelAndView, type View } from "../dispatcher/contracts";
import type { Setup } from "../dispatcher/options";
import { checkNotModified, type Validators } from "../dispatcher/preconditions";
import { isRedirect } from "../views/redirect-view";
import { type Controller, mergeInto } from "./declarations";

export interface RedirectAttributes {
  /** They go into the URL, in place of the model. */
  attributes: Model;
  /** They reach the target's model through the session. */
  flash: Model;
}

/** One call of a method: what it is given, and what its return value comes to. */
export class Invocation implements Dispatch {
  readonly request: Request;
  readonly response: Response;
  /** The method's arguments by name. */
  readonly args: Record<string, unknown> = Object.create(null);
  readonly model: Model = new Map();
  /** A scope that belongs to this call, not to the dispatch. */
  readonly scope: RequestContext;
  view?: string | View;
  status?: number;
  /** The response is taken care of, and nothing will be rendered. */
  handled = false;
  /** Set it to have the controller's session attributes removed. */
  sessionComplete = false;
  /** Entries that come from the return value, which even a redirect keeps. */
  readonly returnedModel: Model = new Map();
  private redirection?: RedirectAttributes;
  private settledByPreconditions = false;

  constructor(
    readonly setup: Setup,
    readonly controller: Controller,
    { request, response }: Dispatch,
  ) {
    this.request = request;
    this.response = response;
    this.scope = new RequestContext(request, response);
  }

  get redirectAttributes(): RedirectAttributes {
    this.redirection ??= { attributes: new Map(), flash: new Map() };
    return this.redirection;
  }

  get notModified(): boolean {
    return this.settledByPreconditions;
  }

  /** True if the request's preconditions have settled the response, so that the method should return nothing. */
  checkNotModified(validators: Validators): boolean {
    this.settledByPreconditions ||= checkNotModified(this, validators, this.setup.behaviour);
    return this.settledByPreconditions;
  }

  /** Hands the flash attributes on, for a redirect to save. */
  releaseFlash(): void {
    mergeInto(OUTPUT_FLASH.get(this.request) as Model, this.redirectAttributes.flash);
  }

  toModelAndView(ignoreDefaultModelOnRedirect: boolean): ModelAndView | undefined {
    if (this.handled) return undefined;
    const ownModel = isRedirect(this.view) && (ignoreDefaultModelOnRedirect || this.redirection !== undefined);
    if (ownModel) this.releaseFlash();
    const base = ownModel ? this.redirectAttributes.attributes : this.model;
    return new ModelAndView(this.view, [...base, ...this.returnedModel], this.status);
  }
}
