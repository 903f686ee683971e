import { type Container, containerFor } from "../container";
import type { Dispatcher } from "../pipeline";
import { declareBootDispatcher, withBootsContainer } from "./boot";
import { declareDispatcher } from "./declared";
import { checkOptions } from "./option-checks";
import { type ApplicationOptions, COMPONENTS, dispatcherPattern } from "./options";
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
  const { configuration = () => Object.fromEntries(entries.filter(([name]) => name in COMPONENTS)) } = options;

  const inBoot = options.setup === "boot" && typeof configuration === "function";
  const declared = inBoot ? declareBootDispatcher(configuration, options) : declareDispatcher(configuration, options);
  const contents = { ...options, servlets: { [dispatcherPattern(options)]: declared, ...options.servlets } };
  const listener = containerFor(inBoot ? withBootsContainer(contents) : contents, behaviour);
  return Object.assign(listener, { dispatcher: () => declared.started });
}
