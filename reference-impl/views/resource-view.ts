import { type Dispatch, DispatchError } from "../container";
import { type Factory, FORWARD_PREFIX, type Model, REDIRECT_PREFIX, View, type ViewResolver } from "../contracts";
import { resolvePath } from "../http/paths";
import { RedirectView } from "./redirect-view";
import type { Affixes } from "./view-names";

/** Leaves rendering to whatever serves a path, which finds the model among the request's attributes. */
export class ResourceView extends View {
  constructor(
    private readonly path: string,
    private readonly refusesOwnPath = false,
  ) {
    super();
  }

  render(model: Model, { request, response }: Dispatch): Promise<void> {
    for (const [name, value] of model) request.attributes.set(name, value);
    if (this.refusesOwnPath && resolvePath(request.path, this.path) === request.path) {
      throw new DispatchError(
        "circular-view",
        `The view "${this.path}" would lead back to ${request.path}. Name another, or set a prefix.`,
      );
    }
    const mustInclude = request.dispatchType === "include" || response.committed;
    return mustInclude ? request.include(this.path) : request.forward(this.path, response);
  }
}

/** Has a view for every name, so no resolver after it is ever asked. */
export const resourceViewResolver =
  ({ prefix = "", suffix = "" }: Affixes = {}): Factory<ViewResolver> =>
  () =>
  (name) => {
    if (name.startsWith(REDIRECT_PREFIX)) return new RedirectView(name.slice(REDIRECT_PREFIX.length));
    if (name.startsWith(FORWARD_PREFIX)) return new ResourceView(name.slice(FORWARD_PREFIX.length));
    return Object.assign(new ResourceView(prefix + name + suffix, true), { name });
  };
