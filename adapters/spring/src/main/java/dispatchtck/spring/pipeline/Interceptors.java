package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Handler interceptors: of every mapping, of one mapping, or of one handler. */
final class Interceptors implements Concept {
  @Override
  public void define(Translation translation) {
    translation.beans("interceptors", Beans.Stage.INTERCEPTORS, Interceptors::register)
        .with("preHandle", "postHandle", "afterCompletion", "afterConcurrentHandlingStarted")
        .with("includes", "excludes", "mapping", "handler");
    translation.refine("mappings", AbstractHandlerMapping.class, (app, spec, mapping) -> {
      mapping.setInterceptors((Object[]) ownedBy(app, "mapping", spec));
      return mapping;
    });
    translation.refine("handlers", Object.class, (app, spec, handler) -> {
      HandlerInterceptor[] own = ownedBy(app, "handler", spec);
      return own.length == 0 ? handler : new HandlerExecutionChain(handler, own);
    });
    translation.result("refuse", Result.EMPTY);
    translation.effect("clearView", (call, action) -> call.modelAndView.clear());
    translation.observation("handler", (call, name) -> HandlerNames.of(call.app, call.handler));
  }

  private static void register(App app, Beans beans) {
    for (Spec spec : app.definition.specs("interceptors")) {
      if (!spec.has("mapping") && !spec.has("handler")) {
        beans.add(spec.name(), mapped(app, spec));
      }
    }
  }

  private static HandlerInterceptor[] ownedBy(App app, String field, Spec owner) {
    return app.definition.specs("interceptors").stream()
        .filter(spec -> spec.is(field, owner.name()))
        .map(spec -> spec.has("includes") || spec.has("excludes") ? mapped(app, spec) : create(app, spec))
        .toArray(HandlerInterceptor[]::new);
  }

  private static MappedInterceptor mapped(App app, Spec spec) {
    return new MappedInterceptor(spec.array("includes"), spec.array("excludes"), create(app, spec));
  }

  private static HandlerInterceptor create(App app, Spec spec) {
    return spec.has("afterConcurrentHandlingStarted")
        ? new ScriptedInterceptor.AsyncAware(app, spec) : new ScriptedInterceptor(app, spec);
  }
}
