package dispatchtck.spring.exceptions;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.ExceptionResolver;
import dispatchtck.helper.Definition.ExceptionResolver.Kind;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.AbstractHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.Controller;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Exception resolvers: Spring's own, and scripted ones. */
final class ExceptionResolvers implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().orderedStrategies(Definition.EXCEPTION_RESOLVERS, ExceptionResolvers::create)
        .with(Kind.EXCEPTION_HANDLERS, Kind.DECLARED_STATUS, Kind.STANDARD, ExceptionResolver.RESOLVE_EXCEPTION)
        .with(ExceptionResolver.FOR_SIMPLE_CONTROLLERS)
        .result(Result.empty(Actions.HANDLED).orModelAndView((call, action) -> new ModelAndView()));
  }

  private static HandlerExceptionResolver create(App app, ExceptionResolver spec, int order) {
    if (spec.forSimpleControllers() && !Kind.EXCEPTION_HANDLERS.isIn(spec)) {
      throw new Inexpressible(spec.name() + " calls no exception handlers, so it can't be limited to simple controllers.");
    }
    if (Kind.of(spec).isEmpty()) {
      return new Scripted(app, spec, order);
    }
    AbstractHandlerExceptionResolver resolver = switch (Kind.of(spec).get()) {
      case EXCEPTION_HANDLERS -> new ExceptionHandlerExceptionResolver();
      case DECLARED_STATUS -> new ResponseStatusExceptionResolver();
      case STANDARD -> new DefaultHandlerExceptionResolver();
    };
    resolver.setOrder(order);
    if (spec.forSimpleControllers()) {
      resolver.setMappedHandlerClasses(Controller.class);
    }
    return resolver;
  }

  private record Scripted(App app, ExceptionResolver spec, int order) implements HandlerExceptionResolver, Ordered {
    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public ModelAndView resolveException(
        HttpServletRequest request, HttpServletResponse response, Object handler, Exception error) {
      Call call = new Call(app, spec, request, response).withHandler(handler).withError(error);
      return Unchecked.call(() -> Script.modelAndViewOf(call, Script.run(call, ExceptionResolver.RESOLVE_EXCEPTION)));
    }
  }
}
