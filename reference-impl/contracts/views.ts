import { type Awaitable, type Dispatch, type Request, ServletError } from "../container";

export type Model = Map<string, unknown>;

/** Extend it to render a model. */
export abstract class View {
  /** Entries that the view has in every model, unless the model has its own. */
  attributes: Record<string, unknown> = {};
  name?: string;
  /** What it renders, for a resolver that negotiates. */
  contentType = "text/html";
  /** It puts its model into a URL, so it is given only what was meant for that. */
  declare readonly redirects?: boolean;
  abstract render(model: Model, dispatch: Dispatch): Awaitable<void>;
}

/** What is to be rendered. From an exception resolver, one with neither view nor model means "dealt with". */
export class ModelAndView {
  model: Model;
  cleared = false;

  constructor(
    public view?: string | View,
    model: Iterable<[string, unknown]> = [],
    public status?: number,
  ) {
    this.model = new Map(model);
  }

  get empty(): boolean {
    return this.view === undefined && this.model.size === 0;
  }

  clear(): void {
    this.view = undefined;
    this.model.clear();
    this.cleared = true;
  }
}

/** An error that says itself what to render, so that no resolver is asked. */
export class ViewError extends ServletError {
  constructor(readonly modelAndView: ModelAndView) {
    super("The handler gave up in favour of a view.");
  }
}

export type ViewResolver = (name: string, locale: string) => Awaitable<View | undefined>;

export type ViewNameTranslator = (request: Request) => Awaitable<string | undefined>;

export const REDIRECT_PREFIX = "redirect:";
export const FORWARD_PREFIX = "forward:";
