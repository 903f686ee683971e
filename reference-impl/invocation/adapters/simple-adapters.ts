import type { Factory, HandlerAdapter, RequestHandler, SimpleController } from "../../contracts";

/** Calls handlers of the kind `controller`, which give a model and view. */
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

/** Calls handlers of the kind `requestHandler`, which write the response themselves. */
export const requestHandlerAdapter = writingItself("requestHandler");

/** Calls handlers of the kind `servlet`. It is not among the defaults. */
export const servletAdapter = writingItself("servlet");
