package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument;
import dispatchtck.helper.Definition.Handler.Argument.BodyType;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Spelling;
import dispatchtck.spring.contracts.Translation;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
import org.springframework.web.bind.annotation.CookieValue;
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

/** A handler method's arguments, and the resolvers that supply them. */
final class Arguments implements Concept {
  @Override
  public void define(Translation translation) {
    translation.refine(Handler.class, Signature.class, Arguments::declareOn);
    translation.onMvcAndWebFlux().with(Handler.ARGUMENTS, Argument.OPTIONAL, Argument.DEFAULT, Argument.FORMAT)
        .with(From.PATH, From.PARAMETER, From.HEADER, From.COOKIE, From.MATRIX, From.ATTRIBUTE, From.PARAMETERS,
            From.HEADERS, From.VARIABLES, From.BODY, From.MODEL, From.UNMARKED)
        .with(Type.INTEGER, Type.BOOLEAN, Type.SIZE, Type.UUID, Type.DECIMAL, Type.DATE, Type.BYTES, Type.LIST,
            Type.INTEGERS, Type.MAP, Type.MULTIMAP, Type.PROFILE, Type.TICKET, Type.ORDER, Type.BASKET, Type.ERRORS,
            Type.ENTITY, Type.LOCALE, Type.MODEL)
        .with(Type.DATE_TIME, Type.HEADERS, Type.PARCEL, Type.STOCK, Type.METHOD)
        .with(Argument.WRAPPED, Argument.PRIMITIVE, Argument.UNBOUND, BodyType.ORDER, BodyType.INTEGERS, BodyType.BYTES)
        .with(Argument.NAMELESS, Handler.DEBUG_NAMES_ONLY)
        .setting(Settings.CONVERSION_SERVICE, RequestMappingHandlerAdapter.class, Arguments::chooseConversion);
    translation.onMvc().with(From.PART, From.SESSION_ATTRIBUTE, Type.REQUEST, Type.RESPONSE, Type.SESSION)
        .with(Type.USER, Type.INPUT, Type.OUTPUT, Type.FILE_MAP, Type.FILE_MULTIMAP, Type.LISTING);
    translation.refine(Handler.class, Call.class, Arguments::writingToOwnStream);
    translation.plain().onMvc().list(Definition.ARGUMENT_RESOLVERS, RequestMappingHandlerAdapter.class,
        (app, adapter) -> adapter.setCustomArgumentResolvers(resolvers(app)));
    translation.plain().configure(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> resolver.setCustomArgumentResolvers(resolvers(app)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addArgumentResolvers(List<HandlerMethodArgumentResolver> all) {
        all.addAll(resolvers(app));
      }
    });
    translation.onMvc().with(Settings.CATCH_ALL_ARGUMENTS);
    translation.configureInitialized(RequestMappingHandlerAdapter.class, Arguments::dropCatchAllIfAsked);

    translation.onMvcAndWebFlux().observation(What.ARGUMENT, (call, name) -> call.arguments.get(name))
        .observation(What.ARGUMENT_PART, Arguments::part)
        .observation(What.MODEL_ERRORS,
            (call, name) -> call.model == null ? null : call.model.get(BindingResult.MODEL_KEY_PREFIX + name));
    ArgumentTypes.defineSpellings(translation);
    translation.errorKind(ErrorKind.MISSING_PATH_VARIABLE, MissingPathVariableException.class);
    // Not their common parent, which is a missing path variable's too.
    translation.errorKind(ErrorKind.MISSING_VALUE, MissingServletRequestParameterException.class);
    translation.errorKind(ErrorKind.MISSING_VALUE, MissingRequestHeaderException.class);
    translation.errorKind(ErrorKind.MISSING_VALUE, MissingRequestCookieException.class);
    translation.errorKind(ErrorKind.MISSING_VALUE, MissingMatrixVariableException.class);
    translation.errorKind(ErrorKind.MISSING_VALUE, MissingServletRequestPartException.class);
    translation.errorKind(ErrorKind.MISSING_ATTRIBUTE, "Missing request attribute");
    translation.errorKind(ErrorKind.MISSING_ATTRIBUTE, "Missing session attribute");
    translation.errorKind(ErrorKind.TYPE_MISMATCH, TypeMismatchException.class);
    translation.errorKind(ErrorKind.BAD_BINDING, BindException.class);
    translation.errorKind(ErrorKind.UNREADABLE_BODY, HttpMessageNotReadableException.class);
  }

  private static Signature declareOn(App app, Handler handler, Signature method) {
    Signature declared = method.takingFirst(handler.arguments().stream()
        .map(argument -> Refinement.apply(app, argument, Signature.Parameter.class, parameter(argument))).toList());
    return handler.debugNamesOnly() ? declared.withDebugNamesOnly() : declared;
  }

  private static Call writingToOwnStream(App app, Handler handler, Call call) {
    handler.arguments().stream().filter(Type.OUTPUT::isIn).findFirst()
        .ifPresent(argument -> call.output = (OutputStream) call.arguments.get(argument.name()));
    return call;
  }

  private static Signature.Parameter parameter(Argument argument) {
    String name = argument.name();
    if ((From.UNMARKED.isIn(argument) || argument.nameless()) && !GeneratedClass.jvmName(name).equals(name)) {
      throw new Inexpressible("An unmarked or nameless argument goes by its name in Java, which can't be " + name + ".");
    }
    var parameter = new Signature.Parameter(name, ArgumentTypes.of(argument), sourceOf(argument));
    if (Type.DATE_TIME.isIn(argument)) {
      return parameter.marked(Mark.of(DateTimeFormat.class).with("iso", DateTimeFormat.ISO.DATE_TIME));
    }
    return argument.format()
        .map(pattern -> parameter.marked(Mark.of(DateTimeFormat.class).with("pattern", pattern))).orElse(parameter);
  }

  private static List<Mark> sourceOf(Argument argument) {
    return switch (From.of(argument)) {
      case PATH -> List.of(named(PathVariable.class, argument));
      case PARAMETER -> List.of(defaulted(RequestParam.class, argument));
      case HEADER -> List.of(defaulted(RequestHeader.class, argument));
      case COOKIE -> List.of(defaulted(CookieValue.class, argument));
      case MATRIX -> List.of(defaulted(MatrixVariable.class, argument));
      case PART -> List.of(named(RequestPart.class, argument));
      case ATTRIBUTE -> List.of(named(RequestAttribute.class, argument));
      case SESSION_ATTRIBUTE -> List.of(named(SessionAttribute.class, argument));
      case PARAMETERS -> List.of(Mark.of(RequestParam.class));
      case HEADERS -> List.of(Mark.of(RequestHeader.class));
      case VARIABLES -> List.of(Mark.of(PathVariable.class));
      case BODY -> List.of(optional(RequestBody.class, argument));
      case MODEL -> List.of(Mark.of(ModelAttribute.class).with("name", declaredName(argument))
          .with("binding", argument.unbound() ? Boolean.FALSE : null));
      case UNMARKED -> List.of();
    };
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

  private static void chooseConversion(RequestMappingHandlerAdapter adapter, boolean wanted) {
    ConfigurableWebBindingInitializer binding = bindingOf(adapter);
    if (!wanted) {
      binding.setConversionService(null);
    } else if (binding.getConversionService() == null) {
      binding.setConversionService(new DefaultFormattingConversionService());
    }
  }

  private static List<HandlerMethodArgumentResolver> resolvers(App app) {
    return app.each(Definition::argumentResolvers, Resolver::new);
  }

  private static Mark optional(Class<? extends Annotation> type, Argument argument) {
    return Mark.of(type).with("required", argument.optional() ? Boolean.FALSE : null);
  }

  private static Mark named(Class<? extends Annotation> type, Argument argument) {
    return optional(type, argument).with("name", declaredName(argument));
  }

  private static String declaredName(Argument argument) {
    return argument.nameless() ? null : argument.name();
  }

  private static Mark defaulted(Class<? extends Annotation> type, Argument argument) {
    return named(type, argument).with("defaultValue", argument.default_().orElse(null));
  }

  /** Spring's last two resolvers take any argument that no other did. */
  private static void dropCatchAllIfAsked(App app, RequestMappingHandlerAdapter adapter) {
    if (!app.settings.catchAllArguments().orElse(true)) {
      List<HandlerMethodArgumentResolver> all = adapter.getArgumentResolvers();
      adapter.setArgumentResolvers(all.subList(0, all.size() - 2));
    }
  }

  private record Resolver(App app, Definition.ArgumentResolver spec) implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return GeneratedClass.jvmName(spec.argument()).equals(parameter.getParameter().getName());
    }

    @Override
    public Object resolveArgument(MethodParameter parameter, ModelAndViewContainer container, NativeWebRequest request,
        WebDataBinderFactory binders) {
      Call.of(app, spec, request).record("resolveArgument");
      return spec.value();
    }
  }
}
