package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.HandlerAdapter.Kind;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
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
    translation.onMvc().orderedStrategies(Definition.HANDLER_ADAPTERS, HandlerAdapters::create)
        .with(Kind.METHOD, Kind.CONTROLLER, Kind.REQUEST_HANDLER, Kind.SERVLET, Kind.CUSTOM)
        .with(Definition.HandlerAdapter.SUPPORTS)
        .setting(Settings.SUPPORTED_METHODS, RequestMappingHandlerAdapter.class,
            (adapter, methods) -> adapter.setSupportedMethods(methods.toArray(String[]::new)));
    translation.errorKind(ErrorKind.NO_ADAPTER, "No adapter for handler");
  }

  private static HandlerAdapter create(App app, Definition.HandlerAdapter spec, int order) {
    HandlerAdapter adapter = switch (Kind.of(spec)) {
      case METHOD -> new RequestMappingHandlerAdapter();
      case CONTROLLER -> new SimpleControllerHandlerAdapter();
      case REQUEST_HANDLER -> new HttpRequestHandlerAdapter();
      case SERVLET -> new SimpleServletHandlerAdapter();
      case CUSTOM -> new Custom(app, spec);
    };
    if (adapter instanceof RequestMappingHandlerAdapter forMethods) {
      forMethods.setOrder(order);
      return forMethods;
    }
    // The others have no order of their own to set.
    ProxyFactory ordered = new ProxyFactory(adapter);
    ordered.addAdvice(new DelegatingIntroductionInterceptor((Ordered) () -> order));
    return (HandlerAdapter) ordered.getProxy();
  }

  private record Custom(App app, Definition.HandlerAdapter spec) implements HandlerAdapter {
    @Override
    public boolean supports(Object handler) {
      return spec.supports().contains(HandlerNames.of(app, handler));
    }

    @Override
    public ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
        throws Exception {
      return Script.handle(new Call(app, spec, request, response).withHandler(handler), spec.script());
    }

    /** Spring 7 no longer asks for it. */
    @SuppressWarnings("deprecation")
    public long getLastModified(HttpServletRequest request, Object handler) {
      return -1;
    }
  }
}
