import { shown } from "../errors";
import type { ContainerSwitches, ErrorPage, Host, HostOptions } from "../host/host";
import { DEFAULT_LIMITS, type Limits } from "../host/limits";
import { SessionStore } from "../host/sessions";
import type { PartLimits } from "../request/dispatch-state";
import type { Request, Servlet } from "../request/request";
import type { Response } from "../response/response";
import { type DeclaredServlet, type ReadyServlet, readyServlets } from "../servlets/declared-servlets";
import { type Filter, inOrder, isOffered } from "../servlets/filters";
import { type ServletRouter, servletRouter } from "../servlets/servlet-router";

export interface ContainerContents extends HostOptions {
  /** By exact path, by prefix as in `/api/*`, or `/` for all the rest. */
  servlets: Record<string, Servlet | DeclaredServlet>;
  /** What the servlets that the container starts can read, and add to. */
  shared?: Map<string, unknown>;
  filters?: Filter[];
}

/** What a container holds, and the way from a path through the filters to a servlet. */
export class Application implements Host {
  readonly contextPath: string;
  readonly limits: Limits;
  readonly sessions: SessionStore;
  private readonly route: ServletRouter;
  private readonly filters: Filter[];

  constructor(
    readonly options: ContainerContents,
    readonly switches: ContainerSwitches,
  ) {
    const { contextPath = "", limits, sessionListeners = [], servlets } = options;
    this.contextPath = contextPath;
    this.limits = { ...DEFAULT_LIMITS, ...limits };
    this.sessions = new SessionStore(this.limits, sessionListeners);
    this.filters = inOrder(options.filters ?? []);
    this.route = servletRouter(readyServlets(servlets, options.shared));
  }

  dispatch(request: Request, response: Response): Promise<void> {
    const { servlet, servletPrefix } = this.route(request.state.target);
    const chain = this.filters.filter((filter) => isOffered(filter, request));
    const proceed = async (index: number, current: Request): Promise<void> => {
      const filter = chain[index];
      await (filter ? filter.run(current, response, (next) => proceed(index + 1, next)) : servlet(current, response));
    };
    return proceed(0, servletPrefix === request.state.servletPrefix ? request : request.with({ servletPrefix }));
  }

  multipartFor(target: string): PartLimits | undefined {
    return (this.route(target).servlet as ReadyServlet).multipart;
  }

  /** It never rejects, so nobody has to wait for it. */
  async report(error: unknown): Promise<void> {
    const { onError = console.error } = this.options;
    try {
      await onError(error);
    } catch (failure) {
      console.error(`onError threw ${shown(failure)}, when it was told of ${shown(error)}`);
    }
  }

  errorPageFor(status: number): ErrorPage | undefined {
    const { errorPages = [] } = this.options;
    return errorPages.find((page) => page.status === status) ?? errorPages.find((page) => page.status === undefined);
  }
}
