package example;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.helper.Definition.Interceptor;
import dispatchtck.helper.ErrorKind;
import dispatchtck.servlet.*;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Map;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;
import org.springframework.web.*;
import org.springframework.web.bind.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.*;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.InternalResourceViewResolver;

/** Goes on from {@link OnSpring} with further rows, and with hooks for interceptors and views. */
public final class FurtherOnSpring extends OnSpring {
  public static void main(String[] arguments) {
    ServletAdapter.serve(FurtherOnSpring.class);
  }

  @Override
  public void describe(WebApp web, Table table) {
    super.describe(web, table);
    web.servlet(FurtherOnSpring::dispatcher);
    matching(table);
    arguments(table);
    interceptors(table);
    errors(table);
    views(web, table);
  }

  private static void matching(Table table) {
    table.prefix(RequestMapping.class, "path");
    table.mapping(RequestMapping.class, "path").methods("method")
        .params("params").headers("headers").consumes("consumes").produces("produces");
    table.declare(Capabilities.PATTERNS_WILDCARD, Capabilities.PATTERNS_CATCH_ALL, Capabilities.PATTERNS_REGEX,
        Capabilities.PATTERNS_PARTIAL_VARIABLE, Capabilities.PATTERNS_CAPTURE_ALL, Definition.Settings.ALLOW_TRACE);
    table.declare(Handler.CORS, Handler.Cors.ORIGINS);
    table.annotateHandlers((handler, annotations) ->
        handler.cors().ifPresent(cors -> annotations.add(CrossOrigin.class, Map.of("origins", cors.origins()))));
  }

  private static void arguments(Table table) {
    table.argument(From.COOKIE, CookieValue.class).name("name").required("required").defaultValue("defaultValue");
    table.argument(From.PARAMETERS, RequestParam.class);
    table.argument(From.UNMARKED);
    table.types(Type.BOOLEAN, Type.SIZE, Type.UUID, Type.DECIMAL, Type.BYTES, Type.LIST, Type.INTEGERS);
    table.takes(HttpServletRequest.class, HttpSession.class);
    table.status(ResponseStatus.class, "code").reason("reason");
  }

  private static void interceptors(Table table) {
    table.declare(Definition.INTERCEPTORS, Interceptor.PRE_HANDLE, Interceptor.POST_HANDLE,
        Interceptor.AFTER_COMPLETION, Interceptor.INCLUDES, Interceptor.EXCLUDES, Actions.REFUSE);
    table.observation(What.HANDLER, (call, name) -> call.given(HandlerMethod.class)
        .map(handler -> Deployment.current().handlerOf(handler.getMethod())).orElse("built-in"));
  }

  private static void errors(Table table) {
    table.exceptionHandler(ExceptionHandler.class, "value");
    table.advice(ControllerAdvice.class);
    table.errorStatus(ResponseStatus.class, "code");
    table.error(ErrorKind.NO_HANDLER, NoHandlerFoundException.class);
    table.error(ErrorKind.METHOD_NOT_ALLOWED, HttpRequestMethodNotSupportedException.class);
    table.error(ErrorKind.UNSUPPORTED_MEDIA_TYPE, HttpMediaTypeNotSupportedException.class);
    table.error(ErrorKind.NOT_ACCEPTABLE, HttpMediaTypeNotAcceptableException.class);
    table.error(ErrorKind.MISSING_VALUE, MissingServletRequestParameterException.class);
    table.error(ErrorKind.MISSING_VALUE, MissingRequestHeaderException.class);
    table.error(ErrorKind.MISSING_VALUE, MissingRequestCookieException.class);
    table.error(ErrorKind.CIRCULAR_VIEW, ServletException.class, "Circular view path");
    table.error(ErrorKind.TYPE_MISMATCH, TypeMismatchException.class);
    table.error(ErrorKind.UNREADABLE_BODY, HttpMessageNotReadableException.class);
    table.declare(Definition.ERROR_PAGES, Definition.ErrorPage.STATUS);
  }

  private static void views(WebApp web, Table table) {
    table.returns(Actions.VIEW, String.class, Actions.View::name);
    table.returns(Actions.VIEW, ModelAndView.class, view -> new ModelAndView(view.name(), view.model()),
        Actions.View.MODEL);
    table.model(Model.class, Model::asMap);
    table.declare(Definition.VIEWS, Definition.View.RENDER, Capabilities.VIEW_NAMES_REDIRECT);
    web.beforeStart(context -> Deployment.current().definition().views().forEach(view -> Deployment.current()
        .addClass(view, ScriptedView.class, new Annotations().add(Component.class, Map.of("value", view.name())))));
  }

  private static DispatcherServlet dispatcher() {
    Deployment deployment = Deployment.current();
    var context = new AnnotationConfigWebApplicationContext();
    context.scan("generated");
    context.addBeanFactoryPostProcessor(beans -> {
      for (Interceptor spec : deployment.definition().interceptors()) {
        beans.registerSingleton(spec.name(), new MappedInterceptor(spec.includes().toArray(String[]::new),
            spec.excludes().toArray(String[]::new), new ScriptedInterceptor(deployment, spec)));
      }
    });
    context.register(JsonSwitch.class, JsonForErrors.class);
    context.register(BeanNameViewResolver.class, InternalResourceViewResolver.class);
    return new DispatcherServlet(context);
  }

  static final class JsonForErrors implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof ExceptionHandlerExceptionResolver resolver
          && Deployment.current().definition().settings().jsonConverter().orElse(false)) {
        resolver.getMessageConverters().add(new MappingJackson2HttpMessageConverter());
      }
      return bean;
    }
  }

  /** The framework finds a subclass of this for each view, by scanning. */
  public static class ScriptedView implements View {
    @Override
    public void render(Map<String, ?> model, HttpServletRequest request, HttpServletResponse response) {
      Deployment deployment = Deployment.current();
      deployment.call(deployment.componentOf(this), model, request, response).run(Definition.View.RENDER);
    }
  }

  /** These are registered by code. */
  private record ScriptedInterceptor(Deployment deployment, Interceptor spec) implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
      return deployment.call(spec, request, response, handler).proceeds(Interceptor.PRE_HANDLE);
    }

    @Override
    public void postHandle(HttpServletRequest request, HttpServletResponse response, Object handler,
        ModelAndView result) {
      deployment.call(spec, request, response, handler, result == null ? null : result.getModel())
          .run(Interceptor.POST_HANDLE).flatMap(Actions.VIEW::of).filter(view -> result != null)
          .ifPresent(view -> result.setViewName(view.name()));
    }

    @Override
    public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler,
        Exception error) {
      deployment.call(spec, request, response, handler, error).run(Interceptor.AFTER_COMPLETION);
    }
  }
}
