import type { DeclaredServlet } from "../container";
import { DEFAULT_DISPATCHER_NAME, misconfigured, type ProfileName, type Registry } from "../contracts";
import type { Dispatcher } from "../pipeline";
import { createDispatcher, type DispatcherSettings } from "./bare";

/** The key, among what a container's servlets share, of the registry that is the parent of every dispatcher's. */
export const ROOT_REGISTRY = "root registry";

/** The key under which a dispatcher publishes its own. */
export const publishedRegistry = (dispatcherName: string): string => `registry of ${dispatcherName}`;

export interface DispatcherDeclaration extends DispatcherSettings {
  loadOnStartup?: boolean;
  multipart?: DeclaredServlet["multipart"];
  /** By default the dispatcher's name, followed by `-servlet`. */
  contextConfigLocation?: string;
  publishContext?: boolean;
}

export interface DeclaredDispatcher extends DeclaredServlet {
  /** As its settings name it. */
  readonly profile?: ProfileName;
  /** Missing until the container has started it. */
  started?: Dispatcher;
}

export type Configuration = () => Registry;

function configurationAt(location: string, byLocation: Record<string, Configuration>): Configuration {
  const found = new Map(Object.entries(byLocation)).get(location);
  if (found) return found;
  throw misconfigured(`There is no configuration at "${location}". Add one, or name another in contextConfigLocation.`);
}

/** A dispatcher for the container to start. It is given its configuration, or finds it among several by its location. */
export function declareDispatcher(
  source: Configuration | Record<string, Configuration>,
  settings: DispatcherDeclaration = {},
): DeclaredDispatcher {
  const { dispatcherName = DEFAULT_DISPATCHER_NAME, loadOnStartup = false, publishContext = true } = settings;
  const { contextConfigLocation = `${dispatcherName}-servlet` } = settings;
  const declared: DeclaredDispatcher = {
    profile: settings.profile,
    loadOnStartup,
    multipart: settings.multipart,
    start(shared) {
      const configure = typeof source === "function" ? source : configurationAt(contextConfigLocation, source);
      declared.started = createDispatcher(() => {
        const registry = { parent: shared.get(ROOT_REGISTRY) as Registry | undefined, ...configure() };
        if (publishContext) shared.set(publishedRegistry(dispatcherName), registry);
        return registry;
      }, settings);
      return declared.started;
    },
  };
  return declared;
}
