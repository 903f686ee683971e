import type { Request, Response, Servlet, Uploads } from "../container";
import type { Awaitable } from "../errors";
import type { MethodHandler } from "../methods/declarations";

/** The request and response of one dispatch. */
export interface Dispatch {
  request: Request;
  response: Response;
}

export type Model = Map<string, unknown>;

export abstract class View {
  /** Entries that the view has in every model, unless the model has its own. */
  attributes: Record<string, unknown> = {};
  name?: string;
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

interface HandlerBase {
  name?: string;
  /** Its own interceptors, which come first in the chain. */
  interceptors?: Interceptor[];
}

export interface SimpleController extends HandlerBase {
  kind: "controller";
  handle(dispatch: Dispatch): Awaitable<ModelAndView | undefined>;
  /** Epoch milliseconds; negative if unknown. */
  lastModified?(request: Request): number;
}

export interface RequestHandler extends HandlerBase {
  kind: "requestHandler" | "servlet";
  handle: Servlet;
}

/** Anything else, for an adapter of your own. */
export interface CustomHandler extends HandlerBase {
  kind: "custom";
}

export type Handler = (MethodHandler & HandlerBase) | SimpleController | RequestHandler | CustomHandler;

export interface Interceptor {
  /** It applies only to paths that match one of these; by default to all. */
  includes?: string[];
  excludes?: string[];
  /** `false` refuses the request. */
  preHandle?(dispatch: Dispatch, handler: Handler): Awaitable<boolean | undefined>;
  postHandle?(dispatch: Dispatch, handler: Handler, result: ModelAndView | undefined): Awaitable<unknown>;
  afterCompletion?(dispatch: Dispatch, handler: Handler, error: Error | undefined): Awaitable<unknown>;
  afterConcurrentHandlingStarted?(dispatch: Dispatch, handler: Handler): Awaitable<unknown>;
}

export interface Mapped {
  handler: Handler;
  interceptors: Interceptor[];
}

export interface HandlerMapping {
  find(request: Request): Awaitable<Mapped | undefined>;
  /** The handler with a mapping name such as `OC#list`. */
  named?(name: string): Handler | undefined;
}

export interface HandlerAdapter {
  supports(handler: Handler): boolean;
  handle(dispatch: Dispatch, handler: Handler): Awaitable<ModelAndView | undefined>;
  lastModified?(request: Request, handler: Handler): number | undefined;
}

/** Gives nothing to pass. */
export type ExceptionResolver = (
  dispatch: Dispatch,
  error: Error,
  handler?: Handler,
) => Awaitable<ModelAndView | undefined>;

export type ViewResolver = (name: string, locale: string) => Awaitable<View | undefined>;

export type ViewNameTranslator = (request: Request) => Awaitable<string | undefined>;

export interface MultipartResolver {
  accepts(request: Request): boolean;
  resolve(request: Request): Promise<Uploads>;
  cleanUp(request: Request): Promise<void>;
}

export interface LocaleResolver {
  resolve(request: Request): string;
  change?(request: Request, locale: string): void;
}

export type ThemeResolver = (request: Request) => string;

export interface FlashManager {
  /** Removes and gives the flash attributes that wait for this request. */
  take(request: Request): Model | undefined;
  save(request: Request, attributes: Model, location: string): void;
}
