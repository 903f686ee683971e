import type { Awaitable } from "../errors";
import type { ProfileName } from "../profiles";
import { DEFAULT_LIMITS, type Limits } from "./limits";
import type { DispatchType, Request, Servlet } from "./request";
import type { Response } from "./response";
import { type ServletRouter, servletRouter } from "./servlet-router";
import { type SessionListener, SessionStore } from "./sessions";

export interface Filter {
  /** By default only the client's own request. */
  dispatches?: DispatchType[];
  /** Calls `next` to go on, with this request or one made by `request.with`. */
  run(request: Request, response: Response, next: (request: Request) => Promise<void>): Awaitable<void>;
}

export interface ErrorPage {
  path: string;
  /** Without one, the page is for every status that has none of its own. */
  status?: number;
}

export interface ContainerOptions {
  /** By exact path, by prefix as in `/api/*`, or `/` for all the rest. */
  servlets: Record<string, Servlet>;
  filters?: Filter[];
  errorPages?: ErrorPage[];
  sessionListeners?: SessionListener[];
  /** The prefix under which the application is served. */
  contextPath?: string;
  allowTrace?: boolean;
  /** Chooses the version of the Servlet API to follow. */
  profile?: ProfileName;
  limits?: Partial<Limits>;
  /** Told of each error that nothing dealt with. By default it goes to the console. */
  onError?(error: unknown): void;
}

/** What a container holds, and the way from a path through the filters to a servlet. */
export class Application {
  readonly contextPath: string;
  readonly limits: Limits;
  readonly sessions: SessionStore;
  private readonly route: ServletRouter;

  constructor(readonly options: ContainerOptions) {
    const { contextPath = "", limits, sessionListeners = [], servlets } = options;
    this.contextPath = contextPath;
    this.limits = { ...DEFAULT_LIMITS, ...limits };
    this.sessions = new SessionStore(this.limits, sessionListeners);
    this.route = servletRouter(servlets);
  }

  dispatch(request: Request, response: Response): Awaitable<void> {
    const { servlet, servletPrefix } = this.route(request.state.target);
    const routed = servletPrefix === request.state.servletPrefix ? request : request.with({ servletPrefix });
    const { filters } = this.options;
    if (!filters) return servlet(routed, response);
    const chain = filters.filter(({ dispatches = ["request"] }) => dispatches.includes(request.dispatchType));
    const proceed = async (index: number, current: Request): Promise<void> => {
      const filter = chain[index];
      await (filter ? filter.run(current, response, (next) => proceed(index + 1, next)) : servlet(current, response));
    };
    return proceed(0, routed);
  }

  errorPageFor(status: number): ErrorPage | undefined {
    const { errorPages = [] } = this.options;
    return errorPages.find((page) => page.status === status) ?? errorPages.find((page) => page.status === undefined);
  }
}
