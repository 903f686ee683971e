package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.DelegatingIntroductionInterceptor;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.SimpleServletHandlerAdapter;
import org.springframework.web.servlet.mvc.HttpRequestHandlerAdapter;
import org.springframework.web.servlet.mvc.SimpleControllerHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Handler adapters: Spring's own, and scripted ones. */
final class HandlerAdapters implements Concept {
  @Override
  public void define(Translation translation) {
    translation.orderedStrategies("handlerAdapters", HandlerAdapters::create)
        .withChoices("kind", List.of("method", "controller", "requestHandler", "servlet", "custom")).with("supports");
    translation.setting("supportedMethods", RequestMappingHandlerAdapter.class,
        (adapter, settings) -> adapter.setSupportedMethods(settings.array("supportedMethods")));
    translation.errorKind("no-adapter", "No adapter for handler");
  }

  private static HandlerAdapter create(App app, Spec spec, int order) {
    if (spec.is("kind", "method")) {
      RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
      adapter.setOrder(order);
      return adapter;
    }
    HandlerAdapter adapter = switch (spec.text("kind")) {
      case "controller" -> new SimpleControllerHandlerAdapter();
      case "requestHandler" -> new HttpRequestHandlerAdapter();
      case "servlet" -> new SimpleServletHandlerAdapter();
      default -> new Custom(app, spec);
    };
    // These have no order of their own to set.
    ProxyFactory ordered = new ProxyFactory(adapter);
    ordered.addAdvice(new DelegatingIntroductionInterceptor((Ordered) () -> order));
    return (HandlerAdapter) ordered.getProxy();
  }

  private static final class Custom extends HandlerAdaptersByVersion {
    private final App app;
    private final Spec spec;

    Custom(App app, Spec spec) {
      this.app = app;
      this.spec = spec;
    }

    @Override
    public boolean supports(Object handler) {
      return spec.texts("supports").contains(HandlerNames.of(app, handler));
    }

    @Override
    public ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
        throws Exception {
      return Script.handle(new Call(app, spec, request, response).withHandler(handler));
    }
  }
}
