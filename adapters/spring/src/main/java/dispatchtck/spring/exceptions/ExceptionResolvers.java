package dispatchtck.spring.exceptions;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.AbstractHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Exception resolvers: Spring's own, and scripted ones. */
final class ExceptionResolvers implements Concept {
  private static final Map<String, Supplier<AbstractHandlerExceptionResolver>> KINDS = Map.of(
      "exceptionHandlers", ExceptionHandlerExceptionResolver::new,
      "declaredStatus", ResponseStatusExceptionResolver::new,
      "standard", DefaultHandlerExceptionResolver::new);

  @Override
  public void define(Translation translation) {
    translation.orderedStrategies("exceptionResolvers", ExceptionResolvers::create)
        .withChoices("kind", KINDS.keySet()).with("resolveException");
    translation.result("handled", Result.EMPTY.orModelAndView((call, action) -> new ModelAndView()));
  }

  private static HandlerExceptionResolver create(App app, Spec spec, int order) {
    if (!spec.has("kind")) {
      return new Scripted(app, spec, order);
    }
    AbstractHandlerExceptionResolver resolver = KINDS.get(spec.text("kind")).get();
    resolver.setOrder(order);
    return resolver;
  }

  private record Scripted(App app, Spec spec, int order) implements HandlerExceptionResolver, Ordered {
    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public ModelAndView resolveException(
        HttpServletRequest request, HttpServletResponse response, Object handler, Exception error) {
      Call call = new Call(app, spec, request, response).withHandler(handler).withError(error);
      return Unchecked.call(() -> Script.modelAndViewOf(call, Script.run(call, "resolveException")));
    }
  }
}
