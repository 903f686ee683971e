import type { ActionOf, ComponentOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Call, Stage, Translation } from "../translation";

interface ViewCall extends Call {
  viewLocale?: string;
}

const modelAndView = ({ name, model = {}, status }: ActionOf<"view">): library.ModelAndView =>
  new library.ModelAndView(name, Object.entries(model), status);

function scriptedView(stage: Stage, name: string): library.View {
  const { render, attributes = {} } = stage.find("views", name);
  class Scripted extends library.View {
    async render(model: library.Model, { request, response }: library.Dispatch): Promise<void> {
      await stage.runWriting({ actor: name, request, response, model }, "render", render);
    }
  }
  return Object.assign(new Scripted(), { name, attributes });
}

function viewResolver(stage: Stage, described: ComponentOf<"viewResolvers">): library.Factory<library.ViewResolver> {
  return (setup) => {
    const views = Object.fromEntries((described.views ?? []).map((name) => [name, scriptedView(stage, name)]));
    const resolve =
      described.kind === "named"
        ? library.namedViewResolver()({ ...setup, registry: { views } })
        : library.resourceViewResolver(described)(setup);
    return async (name, viewLocale) => {
      const call: ViewCall = { actor: described.name, viewLocale };
      await stage.run(call, "resolveView", described.resolveView);
      return resolve(name, viewLocale);
    };
  };
}

/** With no resolver of its own, an application's views are found by name ahead of resource views. */
function viewsByName(stage: Stage): library.Registry {
  const { views, viewResolvers } = stage.definition;
  if (!views || viewResolvers) return {};
  const usual = [{ create: library.namedViewResolver() }, { create: library.resourceViewResolver() }];
  return {
    views: Object.fromEntries(views.map(({ name }) => [name, scriptedView(stage, name)])),
    ...(stage.setup === "boot" ? {} : { viewResolvers: usual }),
  };
}

function viewNameTranslator(stage: Stage, described: ComponentOf<"viewNameTranslators">): library.ViewNameTranslator {
  if (!described.translate) return library.pathToViewName(described);
  return async (request) => {
    const returned = await stage.run({ actor: described.name, request }, "translate", described.translate);
    return returned?.do === "view" ? returned.name : undefined;
  };
}

export default {
  strategies: (stage, register) => ({
    viewResolvers: register(stage.all("viewResolvers"), (described) => viewResolver(stage, described)),
    viewNameTranslators: register(
      stage.all("viewNameTranslators"),
      (described) => () => viewNameTranslator(stage, described),
    ),
  }),
  registry: viewsByName,
  settings: (stage) =>
    stage.setup === "boot"
      ? { defaultViewResolver: stage.all("viewResolvers").every(({ kind }) => kind !== "resource") }
      : {},
  returns: {
    view: { value: (action) => (action.status || action.model ? modelAndView(action) : action.name), modelAndView },
    viewObject: {
      value: ({ name }, _call, stage) => scriptedView(stage, name),
      modelAndView: ({ name }, stage) => new library.ModelAndView(scriptedView(stage, name)),
    },
  },
  observations: {
    viewName: ({ result }) => (typeof result?.view === "string" ? result.view : undefined),
    viewLocale: ({ viewLocale }: ViewCall) => viewLocale,
  },
} satisfies Translation<"views">;
