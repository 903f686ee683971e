import type { FileNameSwitches } from "../../http/part-headers";
import type { OutputOptions } from "../output-options";
import type { Limits } from "./limits";
import type { SessionListener, SessionStore } from "./sessions";

export interface PreconditionSwitches {
  announcesValidatorsOn412: boolean;
  /** If-Match counts, `*` matches for unsafe methods, and any If-None-Match rules the date out. */
  checksEntityTagsFully: boolean;
}

/** What differs between the versions of the Servlet API. */
export interface ContainerSwitches extends FileNameSwitches, PreconditionSwitches {
  /** A plain servlet knows PATCH (Servlet 6.1). */
  servletKnowsPatch: boolean;
  /** The dispatch to an error page is a GET, whatever the client sent (Servlet 6.1). */
  dispatchesErrorsAsGet: boolean;
  /** The quotes around a cookie's value are part of it (Servlet 6.1). */
  keepsCookieQuotes: boolean;
  /** Reading any parameter fails if one is malformed, where before that one was left out (Servlet 6.1). */
  refusesMalformedParameters: boolean;
  /** A path's escapes must spell UTF-8. */
  refusesUndecodablePaths: boolean;
  /** A request line that is too long by itself gets 414, not 400. */
  blamesLongTarget: boolean;
  /** An upload with too many parts counts as too large, not as malformed. */
  callsManyPartsTooLarge: boolean;
}

export interface ErrorPage {
  path: string;
  /** Without one, the page is for every status that has none of its own. */
  status?: number;
}

export interface HostOptions extends OutputOptions {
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
