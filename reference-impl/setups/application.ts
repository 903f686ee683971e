import { type Container, containerFor } from "../container";
import { misconfigured } from "../contracts";
import type { Dispatcher } from "../pipeline";
import { declareBootDispatcher, withBootsContainer } from "./boot";
import { declareDispatcher } from "./declared";
import { checkOptions } from "./option-checks";
import { type ApplicationOptions, COMPONENTS } from "./options";
import { behaviourOf } from "./profiles";

/** A request listener for node:http or Express. Its promise never rejects. */
export interface ApplicationListener extends Container {
  /** The front controller. With `loadOnStartup: false` there is none until its first request. */
  dispatcher(): Dispatcher | undefined;
}

/** A dispatcher in its container, as one version of Spring has them. Bad options throw a `SetupError`. */
export function createApplication(given: ApplicationOptions = {}): ApplicationListener {
  checkOptions(given);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: ApplicationOptions = { loadOnStartup: true, ...Object.fromEntries(entries) };
  const behaviour = behaviourOf(options.profile);
  const components = entries.filter(([name]) => name in COMPONENTS);
  const { configuration = () => Object.fromEntries(components) } = options;

  const inBoot = options.setup === "boot" && typeof configuration === "function";
  const declared = inBoot ? declareBootDispatcher(configuration, options) : declareDispatcher(configuration, options);
  const pattern = options.dispatcherPath ? `${options.dispatcherPath}/*` : "/";
  if (options.servlets?.[pattern] && components.length > 0)
    throw misconfigured(`The dispatcher serves ${pattern}. Give that servlet another path, or set dispatcherPath.`);
  const contents = { ...options, servlets: { [pattern]: declared, ...options.servlets } };
  const listener = containerFor(inBoot ? withBootsContainer(contents) : contents, behaviour);
  return Object.assign(listener, { dispatcher: () => declared.started });
}
