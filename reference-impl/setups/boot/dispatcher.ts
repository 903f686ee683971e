import { type Factory, LATE_ORDER, type Registered, type Registry, type Settings } from "../../contracts";
import { declaredStatusResolver, standardResolver } from "../../exceptions";
import { controllerAdapter, functionAdapter, methodAdapter, requestHandlerAdapter } from "../../invocation";
import { annotationMapping, componentNameMapping, functionMapping } from "../../mapping";
import { multipartResolver } from "../../uploads";
import { namedViewResolver, negotiatingViewResolver, resourceViewResolver } from "../../views";
import { exceptionHandlerResolver } from "../bare";
import { type DeclaredDispatcher, type DispatcherDeclaration, declareDispatcher } from "../declared";
import { BEHAVIOURS, DEFAULT_PROFILE } from "../profiles";
import { resourceMapping, type StaticFolder } from "../static-folders";
import { type MappedViewController, viewControllerMapping } from "../view-controllers";
import { type ErrorPathSetting, errorController, PlainErrorView } from "./error-answers";
import { type ErrorSettings, rememberError } from "./error-facts";
import { welcomePageMapping } from "./welcome-page";

export interface BootSettings extends DispatcherDeclaration, ErrorSettings, ErrorPathSetting {
  /** The one at `/**` may have a welcome page, and pages for errors such as `error/404.html` and `error/5xx.html`. */
  staticFolders?: StaticFolder[];
  /** They are asked after the routes, and before the static folders. */
  viewControllers?: MappedViewController[];
  /** Leave it off where the registry has a resource view resolver of its own. */
  defaultViewResolver?: boolean;
  /** Off, nothing is mapped to `/**`. Folders at other patterns stay. */
  staticMappings?: boolean;
  /** Off, the application has what `@EnableWebMvc` gives in place of Boot's own configuration of Spring MVC. */
  mvcAutoConfiguration?: boolean;
}

const MEBIBYTE = 1024 * 1024;
const FIRST = Number.MIN_SAFE_INTEGER;

/** They hold for Boot's own strategies. One that the application adds is as plain as in a bare dispatcher. */
const MVC_DEFAULTS: Settings = {
  jsonConverter: true,
  fileConverter: true,
  conversionService: true,
  validation: true,
  validatingProxies: true,
};

/** Without its auto-configuration, Boot's property for problem details has nobody to read it. */
const withDefaults = (settings: BootSettings): Settings =>
  settings.mvcAutoConfiguration === false
    ? { ...MVC_DEFAULTS, textCharset: "ISO-8859-1", ...settings, problemDetails: false }
    : { ...MVC_DEFAULTS, parsePathPatterns: true, ignoreDefaultModelOnRedirect: true, ...settings };

const configured =
  <T>(create: Factory<T>): Factory<T> =>
  (setup) =>
    create({ ...setup, settings: withDefaults(setup.settings) });

/** Boot's advice for problem details gives way to an application's own standard advice, whatever order that has. */
const bootsExceptionHandlers: typeof exceptionHandlerResolver = (setup) =>
  exceptionHandlerResolver(
    setup.registry.controllers?.some(({ standardAdvice }) => standardAdvice)
      ? { ...setup, settings: { ...setup.settings, problemDetails: false } }
      : setup,
  );

const rootOf = (folders: StaticFolder[] = []): string[] =>
  [folders.findLast(({ path }) => path === "/**")?.location ?? []].flat().filter(Boolean);

function mappings(settings: BootSettings): Registry["mappings"] {
  const { staticFolders = [], viewControllers, cors, mvcAutoConfiguration = true, staticMappings = true } = settings;
  const options = { cors, parsePathPatterns: withDefaults(settings).parsePathPatterns };
  const folders =
    mvcAutoConfiguration && staticMappings
      ? [{ path: "/**" }, ...staticFolders]
      : staticFolders.filter(({ path }) => path !== "/**");
  return [
    {
      order: BEHAVIOURS[settings.profile ?? DEFAULT_PROFILE].asksFunctionsFirst ? -1 : 3,
      create: functionMapping({ cors }),
    },
    { order: 0, create: configured(annotationMapping()) },
    ...(viewControllers ? [{ order: 1, create: viewControllerMapping(viewControllers, options) }] : []),
    { order: 2, create: componentNameMapping(options) },
    // Boot does not tell this one which syntax the application has chosen.
    { order: 2, create: welcomePageMapping(mvcAutoConfiguration ? rootOf(staticFolders) : [], { cors }) },
    { order: LATE_ORDER, create: resourceMapping(folders, options) },
  ];
}

function viewResolvers(own: Registry, settings: BootSettings): Registry["viewResolvers"] {
  const { defaultViewResolver = true, mvcAutoConfiguration = true } = settings;
  const byName = { order: LATE_ORDER, create: namedViewResolver() };
  // The error page brings this one, and with any resolver about, Spring MVC adds none of its own.
  if (!mvcAutoConfiguration) return [byName];
  const name = "viewResolver";
  const isReplaced = own.viewResolvers?.some((resolver) => resolver.name === name);
  return [
    ...(isReplaced ? [] : [{ name, order: FIRST, create: negotiatingViewResolver }]),
    byName,
    ...(defaultViewResolver ? [{ create: resourceViewResolver() }] : []),
  ];
}

const joined = <T>(own: T[] = [], boots: T[] = []): T[] => [...own, ...boots];
const ordered = <T>(order: number | undefined, all: Factory<T>[]): Registered<T>[] =>
  all.map((create) => ({ order, create }));

/** The application's components join Boot's, where in a bare dispatcher they would replace the defaults. */
function withBootsOwn(own: Registry, settings: BootSettings): Registry {
  const [uploads = { create: () => multipartResolver() }] = own.multipartResolvers ?? [];
  const answersErrors = own.controllers?.some((controller) => controller.answersErrors);
  return {
    ...own,
    controllers: joined(
      own.controllers,
      answersErrors ? [] : [errorController(settings, rootOf(settings.staticFolders))],
    ),
    views: { error: new PlainErrorView(), ...own.views },
    mappings: joined(own.mappings, mappings(settings)),
    handlerAdapters: joined(
      own.handlerAdapters,
      ordered(undefined, [
        configured(methodAdapter),
        configured(functionAdapter),
        requestHandlerAdapter,
        controllerAdapter,
      ]),
    ),
    exceptionResolvers: joined(own.exceptionResolvers, [
      { order: FIRST, create: () => rememberError },
      ...ordered(0, [configured(bootsExceptionHandlers), declaredStatusResolver, standardResolver]),
    ]),
    viewResolvers: joined(own.viewResolvers, viewResolvers(own, settings)),
    // Boot takes the application's resolver under any name.
    multipartResolvers: joined(own.multipartResolvers, [{ ...uploads, name: "multipartResolver" }]),
  };
}

/** A dispatcher as Spring Boot sets one up, for `createBootContainer` to start. */
export const declareBootDispatcher = (components: () => Registry, settings: BootSettings = {}): DeclaredDispatcher =>
  declareDispatcher(() => withBootsOwn(components(), settings), {
    dispatcherName: "dispatcherServlet",
    ...settings,
    multipart: {
      maxFileSize: settings.multipart?.maxFileSize ?? MEBIBYTE,
      maxRequestSize: settings.multipart?.maxRequestSize ?? 10 * MEBIBYTE,
    },
  });
