import type { Factory, HandlerAdapter, RequestHandler, SimpleController } from "../../contracts";

export const controllerAdapter: Factory<HandlerAdapter> = () => ({
  supports: ({ kind }) => kind === "controller",
  handle: (dispatch, handler: SimpleController) => handler.handle(dispatch),
  lastModified: (request, handler: SimpleController) => handler.lastModified?.(request),
});

const writingItself =
  (supported: RequestHandler["kind"]): Factory<HandlerAdapter> =>
  () => ({
    supports: ({ kind }) => kind === supported,
    async handle({ request, response }, handler: RequestHandler) {
      await handler.handle(request, response);
      return undefined;
    },
  });

export const requestHandlerAdapter = writingItself("requestHandler");

/** Not among the defaults. */
export const servletAdapter = writingItself("servlet");
