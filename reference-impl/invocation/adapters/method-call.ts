import {
  checkNotModified,
  type Dispatch,
  type Request,
  RequestContext,
  type Response,
  type Validators,
} from "../../container";
import {
  type Controller,
  type Invocation,
  type Model,
  ModelAndView,
  OUTPUT_FLASH,
  REDIRECT_PREFIX,
  type RedirectAttributes,
  type Setup,
  type View,
} from "../../contracts";
import { mergeInto } from "../results/models";

const isRedirect = (view: string | View | undefined): boolean =>
  typeof view === "string" ? view.startsWith(REDIRECT_PREFIX) : view?.redirects === true;

export class MethodCall implements Invocation {
  readonly request: Request;
  readonly response: Response;
  readonly args: Record<string, unknown> = Object.create(null);
  readonly model: Model = new Map();
  readonly scope: RequestContext;
  view?: string | View;
  status?: number;
  handled = false;
  sessionComplete = false;
  readonly returnedModel: Model = new Map();
  private redirection?: RedirectAttributes;
  private settledByPreconditions = false;

  constructor(
    readonly setup: Setup,
    readonly controller: Controller,
    { request, response }: Dispatch,
    readonly instance: unknown,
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

  checkNotModified(validators: Validators): boolean {
    this.settledByPreconditions ||= checkNotModified(this, validators, this.setup.behaviour);
    return this.settledByPreconditions;
  }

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
