package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.DelegatingIntroductionInterceptor;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.AbstractHandlerExceptionResolver;
import org.springframework.web.servlet.handler.SimpleServletHandlerAdapter;
import org.springframework.web.servlet.i18n.SessionLocaleResolver;
import org.springframework.web.servlet.mvc.HttpRequestHandlerAdapter;
import org.springframework.web.servlet.mvc.SimpleControllerHandlerAdapter;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Registers the definition's strategies as beans. Which of them are used, and in what order, is up to Spring. */
final class Strategies {
  private static final Map<String, BiFunction<App, Spec, Object>> FACTORIES = Map.of(
      "mappings", Mappings::create,
      "handlerAdapters", Strategies::handlerAdapter,
      "exceptionResolvers", Strategies::exceptionResolver,
      "viewResolvers", Views::resolver,
      "viewNameTranslators", Views::translator,
      "multipartResolvers", Uploads::resolver,
      "localeResolvers", (app, spec) -> localeResolver(spec),
      "themeResolvers", (app, spec) -> RemovedIn7.themeResolver(spec),
      "flashManagers", (app, spec) -> flashManager(spec));

  private Strategies() {}

  static void register(App app, Registry registry) {
    FACTORIES.forEach((list, factory) -> app.definition.specs(list).stream()
        .filter(registry::holds)
        .forEach(spec -> registry.add(spec.name(), factory.apply(app, spec))));
  }

  static int orderOf(Spec strategy) {
    return strategy.integer("order", Ordered.LOWEST_PRECEDENCE);
  }

  private static HandlerAdapter handlerAdapter(App app, Spec spec) {
    if (spec.is("kind", "method")) {
      RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
      adapter.setOrder(orderOf(spec));
      return adapter;
    }
    HandlerAdapter adapter = switch (spec.text("kind")) {
      case "controller" -> new SimpleControllerHandlerAdapter();
      case "requestHandler" -> new HttpRequestHandlerAdapter();
      case "servlet" -> new SimpleServletHandlerAdapter();
      default -> new CustomAdapter(app, spec);
    };
    // These have no order of their own to set.
    ProxyFactory ordered = new ProxyFactory(adapter);
    ordered.addAdvice(new DelegatingIntroductionInterceptor((Ordered) () -> orderOf(spec)));
    return (HandlerAdapter) ordered.getProxy();
  }

  private static final class CustomAdapter extends RemovedIn7.AdapterWithoutTimes {
    private final App app;
    private final Spec spec;

    CustomAdapter(App app, Spec spec) {
      this.app = app;
      this.spec = spec;
    }

    @Override
    public boolean supports(Object handler) {
      return spec.texts("supports").contains(Names.ofHandler(app, handler));
    }

    @Override
    public ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
        throws Exception {
      Call call = new Call(app, spec, request, response).withHandler(handler);
      return ReturnValues.ofInterface(call, call.runAs("handle", "script"));
    }
  }

  private static HandlerExceptionResolver exceptionResolver(App app, Spec spec) {
    if (!spec.has("kind")) {
      return new ScriptedResolver(app, spec);
    }
    AbstractHandlerExceptionResolver resolver = switch (spec.text("kind")) {
      case "exceptionHandlers" -> new ExceptionHandlerExceptionResolver();
      case "declaredStatus" -> new ResponseStatusExceptionResolver();
      default -> new DefaultHandlerExceptionResolver();
    };
    resolver.setOrder(orderOf(spec));
    return resolver;
  }

  private record ScriptedResolver(App app, Spec spec) implements HandlerExceptionResolver, Ordered {
    @Override
    public int getOrder() {
      return orderOf(spec);
    }

    @Override
    public ModelAndView resolveException(
        HttpServletRequest request, HttpServletResponse response, Object handler, Exception error) {
      Call call = new Call(app, spec, request, response).withHandler(handler).withError(error);
      return Call.unchecked(() -> ReturnValues.ofInterface(call, call.run("resolveException")));
    }
  }

  private static LocaleResolver localeResolver(Spec spec) {
    SessionLocaleResolver resolver = new SessionLocaleResolver();
    resolver.setDefaultLocale(Locale.forLanguageTag(spec.text("locale")));
    return resolver;
  }

  private static FlashMapManager flashManager(Spec spec) {
    SessionFlashMapManager manager = new SessionFlashMapManager();
    spec.ifInteger("lifetime", manager::setFlashMapTimeout);
    return manager;
  }
}
