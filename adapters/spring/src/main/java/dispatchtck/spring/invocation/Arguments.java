package dispatchtck.spring.invocation;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Spelling;
import dispatchtck.spring.contracts.Translation;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MissingMatrixVariableException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** A handler method's arguments, and the resolvers and binders that supply them. */
final class Arguments implements Concept {
  private static final Map<String, Function<Spec, List<Mark>>> SOURCES = Map.ofEntries(
      Map.entry("path", argument -> List.of(named(PathVariable.class, argument))),
      Map.entry("parameter", argument -> List.of(defaulted(RequestParam.class, argument))),
      Map.entry("header", argument -> List.of(defaulted(RequestHeader.class, argument))),
      Map.entry("cookie", argument -> List.of(defaulted(CookieValue.class, argument))),
      Map.entry("matrix", argument -> List.of(defaulted(MatrixVariable.class, argument))),
      Map.entry("part", argument -> List.of(named(RequestPart.class, argument))),
      Map.entry("attribute", argument -> List.of(named(RequestAttribute.class, argument))),
      Map.entry("sessionAttribute", argument -> List.of(named(SessionAttribute.class, argument))),
      Map.entry("parameters", argument -> List.of(Mark.of(RequestParam.class))),
      Map.entry("headers", argument -> List.of(Mark.of(RequestHeader.class))),
      Map.entry("variables", argument -> List.of(Mark.of(PathVariable.class))),
      Map.entry("body", argument -> List.of(optional(RequestBody.class, argument))),
      Map.entry("model", argument -> List.of(Mark.of(ModelAttribute.class).with("name", argument.name()))),
      Map.entry("unmarked", argument -> List.of()));

  @Override
  public void define(Translation translation) {
    translation.field("handlers", "arguments", Signature.class, Arguments::declareOn)
        .withChoices("from", SOURCES.keySet()).withChoices("type", ArgumentTypes.names())
        .with("optional", "default", "format");
    translation.methods("binders", Arguments::binder);
    translation.plain().list("argumentResolvers", RequestMappingHandlerAdapter.class,
        (app, adapter) -> adapter.setCustomArgumentResolvers(resolvers(app)));
    translation.plain().configure(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> resolver.setCustomArgumentResolvers(resolvers(app)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addArgumentResolvers(List<HandlerMethodArgumentResolver> all) {
        all.addAll(resolvers(app));
      }
    });
    translation.setting("conversionService", RequestMappingHandlerAdapter.class, Arguments::chooseConversion);
    translation.declare("settings.catchAllArguments");
    translation.configureInitialized(RequestMappingHandlerAdapter.class, Arguments::dropCatchAllIfAsked);

    translation.observation("argument", (call, name) -> call.arguments.get(name));
    translation.observation("argumentPart", Arguments::part);
    translation.observation("modelErrors",
        (call, name) -> call.model == null ? null : call.model.get(BindingResult.MODEL_KEY_PREFIX + name));
    ArgumentTypes.defineSpellings(translation);
    translation.errorKind("missing-path-variable", MissingPathVariableException.class);
    // Not their common parent, which is a missing path variable's too.
    translation.errorKind("missing-value", MissingServletRequestParameterException.class);
    translation.errorKind("missing-value", MissingRequestHeaderException.class);
    translation.errorKind("missing-value", MissingRequestCookieException.class);
    translation.errorKind("missing-value", MissingMatrixVariableException.class);
    translation.errorKind("missing-value", MissingServletRequestPartException.class);
    translation.errorKind("missing-attribute", "Missing request attribute");
    translation.errorKind("missing-attribute", "Missing session attribute");
    translation.errorKind("type-mismatch", TypeMismatchException.class);
    translation.errorKind("bad-binding", BindException.class);
    translation.errorKind("unreadable-body", HttpMessageNotReadableException.class);
  }

  private static Signature declareOn(App app, Spec handler, Signature method) {
    return method.takingFirst(handler.specs("arguments").stream().map(argument -> Refinement.apply(
        app, "handlers.arguments", argument, Signature.Parameter.class, parameter(argument))).toList());
  }

  private static Signature.Parameter parameter(Spec argument) {
    String name = argument.name();
    if (argument.is("from", "unmarked") && !GeneratedClass.jvmName(name).equals(name)) {
      throw new Inexpressible("An unmarked argument goes by its name in Java, which can't be " + name + ".");
    }
    var parameter =
        new Signature.Parameter(name, ArgumentTypes.of(argument), SOURCES.get(argument.text("from")).apply(argument));
    return argument.has("format")
        ? parameter.marked(Mark.of(DateTimeFormat.class).with("pattern", argument.text("format"))) : parameter;
  }

  private static Object part(Call call, String path) {
    String[] keys = path.split("\\.");
    Object found = Spelling.plain(call.app, call.arguments.get(keys[0]));
    for (String key : Arrays.copyOfRange(keys, 1, keys.length)) {
      found = inside(found, key);
    }
    return found;
  }

  private static Object inside(Object whole, String key) {
    if (whole instanceof List<?> list && key.matches("\\d{1,9}")) {
      return Integer.parseInt(key) < list.size() ? list.get(Integer.parseInt(key)) : null;
    }
    return whole instanceof Map<?, ?> map ? map.get(key) : null;
  }

  /** The adapter's way to set up its binders. A bare one has none yet. */
  static ConfigurableWebBindingInitializer bindingOf(RequestMappingHandlerAdapter adapter) {
    if (adapter.getWebBindingInitializer() == null) {
      adapter.setWebBindingInitializer(new ConfigurableWebBindingInitializer());
    }
    return (ConfigurableWebBindingInitializer) adapter.getWebBindingInitializer();
  }

  private static void chooseConversion(RequestMappingHandlerAdapter adapter, Spec settings) {
    ConfigurableWebBindingInitializer binding = bindingOf(adapter);
    if (!settings.flag("conversionService")) {
      binding.setConversionService(null);
    } else if (binding.getConversionService() == null) {
      binding.setConversionService(new DefaultFormattingConversionService());
    }
  }

  private static List<HandlerMethodArgumentResolver> resolvers(App app) {
    return app.each("argumentResolvers", Resolver::new);
  }

  private static Mark optional(Class<? extends Annotation> type, Spec argument) {
    return Mark.of(type).with("required", argument.flag("optional") ? Boolean.FALSE : null);
  }

  private static Mark named(Class<? extends Annotation> type, Spec argument) {
    return optional(type, argument).with("name", argument.name());
  }

  private static Mark defaulted(Class<? extends Annotation> type, Spec argument) {
    return named(type, argument).with("defaultValue", argument.text("default"));
  }

  @SuppressWarnings("removal") // 7.1 deprecates disallowed fields, and still honours them.
  private static ControllerMethod binder(App app, Spec spec) {
    Signature signature =
        Signature.of(spec.name(), void.class).taking("binder", WebDataBinder.class).marked(Mark.of(InitBinder.class));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call -> {
      ((WebDataBinder) call.arguments.get("binder")).setDisallowedFields(spec.array("disallows"));
      return null;
    });
  }

  /** Spring's last two resolvers take any argument that no other did. */
  private static void dropCatchAllIfAsked(App app, RequestMappingHandlerAdapter adapter) {
    if (app.settings.has("catchAllArguments") && !app.settings.flag("catchAllArguments")) {
      List<HandlerMethodArgumentResolver> all = adapter.getArgumentResolvers();
      adapter.setArgumentResolvers(all.subList(0, all.size() - 2));
    }
  }

  private record Resolver(App app, Spec spec) implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return GeneratedClass.jvmName(spec.text("argument")).equals(parameter.getParameter().getName());
    }

    @Override
    public Object resolveArgument(MethodParameter parameter, ModelAndViewContainer container, NativeWebRequest request,
        WebDataBinderFactory binders) {
      Call.of(app, spec, request).record("resolveArgument");
      return spec.text("value");
    }
  }
}
