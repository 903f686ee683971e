package dispatchtck.spring;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * Applies the settings for method handlers. A post-processor also reaches the strategies that the dispatcher creates
 * by default, so that a setting does not have to replace them.
 */
final class MethodHandlingSetup implements BeanPostProcessor {
  private static final Gson STRICT_GSON =
      new GsonBuilder().setStrictness(Strictness.STRICT)
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();

  private final App app;
  private final Spec settings;

  MethodHandlingSetup(App app) {
    this.app = app;
    this.settings = app.settings;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerMapping mapping) {
      configure(mapping);
    } else if (bean instanceof RequestMappingHandlerAdapter adapter) {
      configure(adapter);
    } else if (bean instanceof ExceptionHandlerExceptionResolver resolver) {
      resolver.setCustomArgumentResolvers(argumentResolvers());
      resolver.setCustomReturnValueHandlers(returnValueHandlers());
    }
    return bean;
  }

  /** Spring fills these lists with its defaults during initialisation. */
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      addJsonConverter(adapter.getMessageConverters());
      if (settings.has("catchAllArguments") && !settings.flag("catchAllArguments")) {
        List<HandlerMethodArgumentResolver> all = adapter.getArgumentResolvers();
        adapter.setArgumentResolvers(all.subList(0, all.size() - 2));
      }
    } else if (bean instanceof ExceptionHandlerExceptionResolver resolver) {
      addJsonConverter(resolver.getMessageConverters());
    }
    return bean;
  }

  private void addJsonConverter(List<HttpMessageConverter<?>> converters) {
    if (settings.flag("jsonConverter")) {
      converters.add(new GsonHttpMessageConverter(STRICT_GSON));
    }
  }

  private void configure(RequestMappingHandlerMapping mapping) {
    settings.ifFlag("parsePathPatterns", parse -> mapping.setPatternParser(parse ? new PathPatternParser() : null));
    Map<String, CorsConfiguration> cors = new LinkedHashMap<>();
    app.definition.specs("cors").forEach(spec -> cors.putIfAbsent(spec.text("path"), corsConfiguration(spec)));
    mapping.setCorsConfigurations(cors);
  }

  /** Starts from the same defaults as CorsRegistry does. */
  private static CorsConfiguration corsConfiguration(Spec spec) {
    CorsConfiguration cors = new CorsConfiguration().applyPermitDefaultValues();
    spec.ifTexts("origins", cors::setAllowedOrigins);
    spec.ifTexts("methods", cors::setAllowedMethods);
    spec.ifTexts("headers", cors::setAllowedHeaders);
    spec.ifTexts("exposedHeaders", cors::setExposedHeaders);
    spec.ifFlag("credentials", cors::setAllowCredentials);
    spec.ifInteger("maxAge", seconds -> cors.setMaxAge(seconds.longValue()));
    return cors;
  }

  private void configure(RequestMappingHandlerAdapter adapter) {
    settings.ifTexts("supportedMethods", methods -> adapter.setSupportedMethods(methods.toArray(String[]::new)));
    settings.ifFlag("requireSession", adapter::setRequireSession);
    settings.ifFlag("synchronizeOnSession", adapter::setSynchronizeOnSession);
    settings.ifInteger("cacheSeconds", adapter::setCacheSeconds);
    settings.ifInteger("asyncTimeout", adapter::setAsyncRequestTimeout);
    RemovedIn7.configure(adapter, settings);
    adapter.setCustomArgumentResolvers(argumentResolvers());
    adapter.setCustomReturnValueHandlers(returnValueHandlers());

    List<ScriptedAsyncInterceptor> interceptors = each("asyncInterceptors", ScriptedAsyncInterceptor::new);
    adapter.setCallableInterceptors(List.copyOf(interceptors));
    adapter.setDeferredResultInterceptors(List.copyOf(interceptors));
    each("executors", AsyncWork::executor).stream().findFirst().ifPresent(adapter::setTaskExecutor);
  }

  private List<HandlerMethodArgumentResolver> argumentResolvers() {
    return each("argumentResolvers", ArgumentResolver::new);
  }

  private List<HandlerMethodReturnValueHandler> returnValueHandlers() {
    return each("returnValueHandlers", ReturnValueHandler::new);
  }

  private <T> List<T> each(String list, BiFunction<App, Spec, T> factory) {
    return app.definition.specs(list).stream().map(spec -> factory.apply(app, spec)).toList();
  }

  private record ArgumentResolver(App app, Spec spec) implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return spec.is("argument", parameter.getParameter().getName());
    }

    @Override
    public Object resolveArgument(MethodParameter parameter, ModelAndViewContainer container, NativeWebRequest request,
        WebDataBinderFactory binders) {
      Call.of(app, spec, request).record("resolveArgument");
      return spec.text("value");
    }
  }

  private record ReturnValueHandler(App app, Spec spec) implements HandlerMethodReturnValueHandler {
    private static final Map<String, Class<?>> TYPES =
        Map.of("receipt", Receipt.class, "number", Integer.class, "text", String.class);

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
      return TYPES.get(spec.text("supports")) == returnType.getParameterType();
    }

    @Override
    public void handleReturnValue(Object value, MethodParameter returnType, ModelAndViewContainer container,
        NativeWebRequest request) throws Exception {
      Call call = Call.of(app, spec, request);
      Script.writeIfBody(call, call.runAs("handleReturnValue", "script"));
      container.setRequestHandled(true);
    }
  }
}
