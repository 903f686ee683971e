package dispatchtck.spring.invocation;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.ui.Model;
import org.springframework.validation.BindException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** A method handler's arguments, and the resolvers and binders that supply them. */
final class Arguments implements Concept {
  private static final Map<String, Function<Spec, List<Mark>>> SOURCES = Map.of(
      "path", argument -> List.of(named(PathVariable.class, argument)),
      "parameter", argument -> List.of(defaulted(RequestParam.class, argument)),
      "header", argument -> List.of(defaulted(RequestHeader.class, argument)),
      "cookie", argument -> List.of(defaulted(CookieValue.class, argument)),
      "body", argument -> List.of(optional(RequestBody.class, argument)),
      "model", argument -> List.of(Mark.of(ModelAttribute.class).with("name", argument.name())),
      "unmarked", argument -> List.of());

  private static final Map<String, Class<?>> TYPES = Map.ofEntries(
      Map.entry("integer", Integer.class),
      Map.entry("boolean", Boolean.class),
      Map.entry("list", List.class),
      Map.entry("map", Map.class),
      Map.entry("profile", Profile.class),
      Map.entry("ticket", Ticket.class),
      Map.entry("request", HttpServletRequest.class),
      Map.entry("response", HttpServletResponse.class),
      Map.entry("session", HttpSession.class),
      Map.entry("locale", Locale.class),
      Map.entry("model", Model.class));

  private static final Type TEXTS = new ParameterizedTypeReference<List<String>>() {}.getType();

  @Override
  public void define(Translation translation) {
    translation.field("handlers", "arguments", Signature.class, Arguments::declareOn)
        .withChoices("from", SOURCES.keySet()).withChoices("type", TYPES.keySet()).with("optional", "default");
    translation.methods("binders", Arguments::binder);
    translation.list("argumentResolvers", RequestMappingHandlerAdapter.class,
        (app, adapter) -> adapter.setCustomArgumentResolvers(app.each("argumentResolvers", Resolver::new)));
    translation.configure(ExceptionHandlerExceptionResolver.class,
        (app, resolver) -> resolver.setCustomArgumentResolvers(app.each("argumentResolvers", Resolver::new)));
    translation.declare("settings.catchAllArguments");
    translation.configureInitialized(RequestMappingHandlerAdapter.class, Arguments::dropCatchAllIfAsked);

    translation.observation("argument", (call, name) -> call.arguments.get(name));
    translation.spelling(Profile.class, (app, profile) -> profile.boundFields());
    translation.spelling(Ticket.class, (app, ticket) -> ticket.boundFields());
    translation.errorKind("missing-path-variable", MissingPathVariableException.class);
    // Not their common parent, which is a missing path variable's too.
    translation.errorKind("missing-value", MissingServletRequestParameterException.class);
    translation.errorKind("missing-value", MissingRequestHeaderException.class);
    translation.errorKind("missing-value", MissingRequestCookieException.class);
    translation.errorKind("type-mismatch", TypeMismatchException.class);
    translation.errorKind("bad-binding", BindException.class);
    translation.errorKind("unreadable-body", HttpMessageNotReadableException.class);
  }

  private static Signature declareOn(App app, Spec handler, Signature method) {
    return method.takingFirst(handler.specs("arguments").stream().map(Arguments::parameter).toList());
  }

  private static Signature.Parameter parameter(Spec argument) {
    String name = argument.name();
    if (argument.is("from", "unmarked") && !GeneratedClass.jvmName(name).equals(name)) {
      throw new Inexpressible("An unmarked argument goes by its name in Java, which can't be " + name + ".");
    }
    return new Signature.Parameter(name, typeOf(argument), SOURCES.get(argument.text("from")).apply(argument));
  }

  /** Spring refuses a body whose items have no type. A parameter's items stay open, as they may be uploads. */
  private static Type typeOf(Spec argument) {
    if (argument.is("type", "list") && argument.is("from", "body")) {
      return TEXTS;
    }
    return argument.has("type") ? TYPES.get(argument.text("type")) : String.class;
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
