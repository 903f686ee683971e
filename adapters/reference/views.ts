import type { ComponentOf } from "../../protocol";
import {
  type Dispatch,
  type Factory,
  type Model,
  pathToViewName,
  type Registered,
  resourceViewResolver,
  View,
  type ViewNameTranslator,
  type ViewResolver,
} from "../../reference-impl";
import { run, runWriting } from "./script";
import type { Stage } from "./stage";

export function scriptedView(stage: Stage, name: string): View {
  const { render, attributes = {} } = stage.find("views", name);
  class Scripted extends View {
    async render(model: Model, { request, response }: Dispatch): Promise<void> {
      await runWriting(stage, { actor: name, request, response, model }, "render", render);
    }
  }
  return Object.assign(new Scripted(), { name, attributes });
}

const knowing =
  (stage: Stage, names: string[]): Factory<ViewResolver> =>
  () =>
  (name) =>
    names.includes(name) ? scriptedView(stage, name) : undefined;

export function viewResolver(stage: Stage, described: ComponentOf<"viewResolvers">): Factory<ViewResolver> {
  const create = described.kind === "named" ? knowing(stage, described.views ?? []) : resourceViewResolver(described);
  return (setup) => {
    const resolve = create(setup);
    return async (name, viewLocale) => {
      await run(stage, { actor: described.name, viewLocale }, "resolveView", described.resolveView);
      return resolve(name, viewLocale);
    };
  };
}

/** With no resolver of its own, an application's views are found by name ahead of resource views. */
export function usualViewResolvers(stage: Stage): Registered<ViewResolver>[] {
  const { views, viewResolvers } = stage.definition;
  if (!views || viewResolvers) return [];
  const names = views.map(({ name }) => name);
  return [{ create: knowing(stage, names) }, { create: resourceViewResolver() }];
}

export function viewNameTranslator(stage: Stage, described: ComponentOf<"viewNameTranslators">): ViewNameTranslator {
  if (!described.translate) return pathToViewName(described);
  return async (request) => {
    const returned = await run(stage, { actor: described.name, request }, "translate", described.translate);
    return returned?.do === "view" ? returned.name : undefined;
  };
}
