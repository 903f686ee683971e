import { currentContext, DispatchError, RequestContext } from "../container";
import {
  type Factory,
  PRODUCIBLE_TYPES,
  STRATEGIES,
  type Strategies,
  type View,
  type ViewResolver,
  wishesOf,
} from "../contracts";
import { ANY_TYPE, acceptedTypes, compatible, contentTypeOf, type MediaType } from "../http/media-type";

/** Asks all the other resolvers, and takes the first view whose type the client accepts. A redirect goes before any. */
export const negotiatingViewResolver: Factory<ViewResolver> = ({ behaviour, settings }) => {
  const negotiate: ViewResolver = async (name, locale) => {
    const context = currentContext();
    if (!(context instanceof RequestContext))
      throw new DispatchError("illegal-state", "A view can't be negotiated in a foreign context.");
    const { request } = context;
    const accepted = acceptedTypes(wishesOf(request, settings), behaviour);
    if (!accepted) return undefined;
    const views: View[] = [];
    for (const resolve of (STRATEGIES.get(request) as Strategies).viewResolvers) {
      const view = resolve !== negotiate && (await resolve(name, locale));
      if (view) views.push(view);
    }
    const declared = PRODUCIBLE_TYPES.get(request) ?? [];
    const fits = (types: MediaType[], { contentType }: View): boolean =>
      types.some((type) => compatible(type, contentTypeOf(contentType, behaviour) ?? ANY_TYPE));
    return (
      views.find(({ redirects }) => redirects) ??
      accepted
        .map((wish) => views.find((view) => fits([wish], view) && (declared.length === 0 || fits(declared, view))))
        .find(Boolean)
    );
  };
  return negotiate;
};
