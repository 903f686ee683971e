import type { Limits } from "./limits";
import type { SessionListener, SessionStore } from "./sessions";

/** What differs between the versions of the Servlet API. */
export interface ContainerSwitches {
  /** A plain servlet knows PATCH (Servlet 6.1). */
  servletKnowsPatch: boolean;
  /** The dispatch to an error page is a GET, whatever the client sent (Servlet 6.1). */
  dispatchesErrorsAsGet: boolean;
}

export interface ErrorPage {
  path: string;
  /** Without one, the page is for every status that has none of its own. */
  status?: number;
}

export interface HostOptions {
  errorPages?: ErrorPage[];
  sessionListeners?: SessionListener[];
  /** The prefix under which the application is served. */
  contextPath?: string;
  allowTrace?: boolean;
  limits?: Partial<Limits>;
  /** Told of each error that nothing dealt with. By default it goes to the console. */
  onError?(error: unknown): void;
}

/** What a request can learn of the application that it is in. */
export interface Host {
  readonly options: HostOptions;
  readonly switches: ContainerSwitches;
  readonly contextPath: string;
  readonly limits: Limits;
  readonly sessions: SessionStore;
}
