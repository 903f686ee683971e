package dispatchtck.spring.pipeline;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Interceptor;
import dispatchtck.helper.Field;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Handler interceptors: of every mapping, of one mapping, or of one handler. */
final class Interceptors implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().beans(Definition.INTERCEPTORS, Beans.Stage.INTERCEPTORS, Interceptors::register)
        .with(Interceptor.PRE_HANDLE, Interceptor.POST_HANDLE, Interceptor.AFTER_COMPLETION)
        .with(Interceptor.AFTER_CONCURRENT_HANDLING_STARTED)
        .with(Interceptor.INCLUDES, Interceptor.EXCLUDES, Interceptor.MAPPING, Interceptor.HANDLER)
        .effect(Actions.CLEAR_VIEW, (call, action) -> call.modelAndView.clear())
        .observation(What.HANDLER, (call, name) -> HandlerNames.of(call.app, call.handler));
    translation.onMvcAndWebFlux().result(Result.empty(Actions.REFUSE));
    translation.refine(Definition.Mapping.class, AbstractHandlerMapping.class, (app, spec, mapping) -> {
      mapping.setInterceptors((Object[]) ownedBy(app, Interceptor.MAPPING, spec.name()));
      return mapping;
    });
    translation.refine(Definition.Handler.class, Object.class, (app, spec, handler) -> {
      HandlerInterceptor[] own = ownedBy(app, Interceptor.HANDLER, spec.name());
      return own.length == 0 ? handler : new HandlerExecutionChain(handler, own);
    });
  }

  private static void register(App app, Beans beans) {
    for (Interceptor spec : app.definition.interceptors()) {
      if (spec.mapping().isEmpty() && spec.handler().isEmpty()) {
        beans.add(spec.name(), mapped(app, spec));
      }
    }
  }

  private static HandlerInterceptor[] ownedBy(App app, Field<Interceptor, String> field, String owner) {
    return app.definition.interceptors().stream()
        .filter(spec -> field.in(spec).filter(owner::equals).isPresent())
        .map(spec -> Interceptor.INCLUDES.isIn(spec) || Interceptor.EXCLUDES.isIn(spec)
            ? mapped(app, spec) : create(app, spec))
        .toArray(HandlerInterceptor[]::new);
  }

  private static MappedInterceptor mapped(App app, Interceptor spec) {
    return new MappedInterceptor(
        spec.includes().toArray(String[]::new), spec.excludes().toArray(String[]::new), create(app, spec));
  }

  private static HandlerInterceptor create(App app, Interceptor spec) {
    HandlerInterceptor scripted = Script.has(spec, Interceptor.AFTER_CONCURRENT_HANDLING_STARTED)
        ? new ScriptedInterceptor.AsyncAware(app, spec) : new ScriptedInterceptor(app, spec);
    return Refinement.apply(app, spec, HandlerInterceptor.class, scripted);
  }
}
