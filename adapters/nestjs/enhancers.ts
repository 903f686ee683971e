import { admits, respond } from "../express/scripts";
import { type ErrorKind, type Interceptor, isErrorKind, type Script, Unsupported } from "../node";
import { waits } from "../node/declining";
import { type App, type Common, callOf, common, core, type NestCall, type Platform, rxjs } from "./nest";

export const errorKind = (error: unknown): ErrorKind | undefined =>
  error instanceof common.NotFoundException ? "no-handler" : undefined;

function requireExpressible({ preHandle = [], postHandle, afterCompletion }: Interceptor): void {
  if ((postHandle || afterCompletion) && preHandle.some((action) => action.do === "refuse")) {
    throw new Unsupported("An interceptor is one function here, so what follows its own refusal is up to its author.");
  }
  if (postHandle?.some((action) => waits(action) || action.do === "view")) {
    throw new Unsupported("postHandle is a tap here: it can't wait, or name another view.");
  }
  if (afterCompletion?.some((action) => waits(action) || !/^(observe|setAttribute|removeAttribute)$/.test(action.do))) {
    throw new Unsupported(
      "afterCompletion is a finalizer: it can't wait or respond, and a throw would end the process.",
    );
  }
}

export function interceptor(app: App, described: Interceptor): Common.NestInterceptor {
  requireExpressible(described);
  return {
    async intercept(context, next) {
      const call: NestCall = { ...callOf(context), handlerName: context.getHandler().name };
      if (!(await admits(app, described, "preHandle", call))) return rxjs.of(undefined);
      let error: unknown;
      return next.handle().pipe(
        rxjs.tap((result) => {
          app.runSync(described, "postHandle", { ...call, model: typeof result === "object" ? result : undefined });
        }),
        rxjs.tap({
          error(thrown) {
            error = thrown;
          },
        }),
        rxjs.finalize(() => app.runSync(described, "afterCompletion", { ...call, error })),
      );
    },
  };
}

function requireSynchronous(script: Script = []): void {
  if (script.some(waits)) throw new Unsupported("An exception filter is synchronous here: it can't wait.");
}

function caughtType(app: App, catches: string): Common.Type {
  if (catches === "no-handler") return common.NotFoundException;
  if (isErrorKind(catches)) throw new Unsupported(`Nest has no exception of the kind ${catches}.`);
  return app.errors.classOf(catches);
}

export const exceptionFilters = (app: App, controller?: string): Common.ExceptionFilter[] =>
  app.ownedBy("exceptionHandlers", controller).map((handler) => {
    requireSynchronous(handler.script);
    class Filter {
      catch(error: unknown, host: Common.ArgumentsHost): void {
        const call = { ...callOf(host), error };
        respond(app, call.response, app.runSync(handler, "handle", call));
      }
    }
    const caught = [handler.catches, ...(handler.alsoCatches ?? [])];
    common.Catch(...(caught.includes("any") ? [] : caught.map((name) => caughtType(app, name))))(Filter);
    return new Filter();
  });

export const resolverFilters = (app: App, adapter: Platform.ExpressAdapter): Common.ExceptionFilter[] =>
  app.all("exceptionResolvers").map((resolver) => {
    requireSynchronous(resolver.resolveException);
    return {
      catch(error, host) {
        const call = { ...callOf(host), error };
        const returned = app.runSync(resolver, "resolveException", call);
        if (returned?.do === "handled" || returned?.do === "view") respond(app, call.response, returned);
        else new core.BaseExceptionFilter(adapter).catch(error, host);
      },
    };
  });
