import type { ExceptionResolver, Factory, Handler, Registry, Settings, Setup, Strategies } from "../contracts";
import { declaredStatusResolver, exceptionHandlersCalledBy, standardResolver } from "../exceptions";
import { sessionFlashManager } from "../flash";
import { controllerAdapter, functionAdapter, methodAdapter, methodInvoker, requestHandlerAdapter } from "../invocation";
import { acceptLanguageResolver, namedThemeSource } from "../locales";
import { annotationMapping, componentNameMapping, functionMapping } from "../mapping";
import { createStrategies, type Defaults, type Dispatcher, dispatcherFor } from "../pipeline";
import { pathToViewName, resourceViewResolver } from "../views";
import { behaviourOf } from "./profiles";

/** Calls the controller's own exception handler, or else an advice's, as a route is called. */
export const exceptionHandlerResolver: Factory<ExceptionResolver> = exceptionHandlersCalledBy(methodInvoker);

/** The same for the handlers that `serves` picks, and no other. Advice then also answers for those that are no routes. */
export const exceptionHandlerResolverFor = (serves: (handler: Handler) => boolean): Factory<ExceptionResolver> =>
  exceptionHandlersCalledBy(methodInvoker, (handler) => handler !== undefined && serves(handler));

/** The strategies of a DispatcherServlet that is given none. */
const BARE: Defaults = {
  localeResolver: () => acceptLanguageResolver(),
  themeResolver: () => () => "theme",
  themeSource: namedThemeSource,
  mappings: [componentNameMapping(), annotationMapping(), functionMapping()],
  handlerAdapters: [requestHandlerAdapter, controllerAdapter, methodAdapter, functionAdapter],
  exceptionResolvers: [exceptionHandlerResolver, declaredStatusResolver, standardResolver],
  viewNameTranslator: () => pathToViewName(),
  viewResolvers: [resourceViewResolver()],
  flashManager: () => sessionFlashManager(),
};

export interface DispatcherSettings extends Settings {
  /** Adds to the setting up of strategies, or replaces it, as a subclass would. It runs again at each refresh. */
  setUpStrategies?(setup: Setup, asUsual: (setup: Setup) => Strategies): Strategies;
}

const withDefaults = (setup: Setup): Strategies => createStrategies(setup, BARE);

/** The front controller, as a servlet for a container. Give a function for a registry that can be refreshed. */
export function createDispatcher(
  components: Registry | (() => Registry),
  settings: DispatcherSettings = {},
): Dispatcher {
  const { profile, setUpStrategies = withDefaults } = settings;
  const behaviour = behaviourOf(profile);
  return dispatcherFor(() => {
    const registry = typeof components === "function" ? components() : components;
    return setUpStrategies({ registry, settings, behaviour }, withDefaults);
  });
}
