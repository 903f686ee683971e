package dispatchtck.spring.exceptions;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.ErrorType;
import dispatchtck.helper.Definition.ErrorType.Category;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.KnownError;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ModelAndViewDefiningException;
import org.springframework.web.servlet.NoHandlerFoundException;

/** The errors that scripts throw, and the names under which all errors are recorded. */
final class Errors implements Concept, ErrorTypes {
  private static final Map<Category, Class<?>> CATEGORIES =
      Map.of(Category.IO, IOException.class, Category.SERVLET, ServletException.class, Category.FATAL, Error.class);

  @Override
  public void define(Translation translation) {
    translation.provide(ErrorTypes.class, this);
    translation.onMvcAndWebFlux().with(Capabilities.TRACE_ERROR)
        .effect(Actions.THROW, (call, action) -> Unchecked.raise(create(call.app, action.error())))
        .with(Definition.ERRORS, ErrorType.EXTENDS, ErrorType.CAUSE, ErrorType.STATUS, Category.IO, Category.FATAL)
        .field(ErrorType.CARRIES, ErrorFamily.class, (carried, family) -> carrying(carried));
    translation.onMvc().with(ErrorType.VIEW, Category.SERVLET)
        .observation(What.ERROR_DETAIL, Errors::detail).observation(What.ERROR_HEADER, Errors::header)
        .observation(What.ERROR_REASON, (call, name) -> call.request.getAttribute(RequestDispatcher.ERROR_MESSAGE));
    translation.spelling(Throwable.class, this::kindOf);
    translation.errorKind(ErrorKind.ILLEGAL_STATE, IllegalStateException.class);
    translation.errorKind(ErrorKind.ILLEGAL_ARGUMENT, IllegalArgumentException.class);
    translation.errorKind(ErrorKind.READ_ONLY, UnsupportedOperationException.class);
  }

  @Override
  public boolean isWrapper(Throwable error) {
    String type = error.getClass().getSimpleName();
    return error.getCause() != null && (type.equals("ServletException") || type.equals("NestedServletException"));
  }

  @Override
  public String kindOf(App app, Throwable error) {
    if (isWrapper(error)) {
      return kindOf(app, error.getCause());
    }
    String message = Objects.toString(error.getMessage(), "");
    return ErrorClasses.nameOf(error.getClass())
        .or(() -> app.vocabulary.all(KnownError.ByMessage.class).filter(known -> message.startsWith(known.start()))
            .map(known -> known.kind().text).findFirst())
        .orElseGet(() -> kindOfClass(app, error.getClass()).text);
  }

  private static ErrorKind kindOfClass(App app, Class<?> type) {
    return app.vocabulary.all(KnownError.ByClass.class).filter(known -> known.type() == type)
        .map(KnownError.ByClass::kind).findFirst()
        .orElseGet(() -> type == Throwable.class ? ErrorKind.OTHER : kindOfClass(app, type.getSuperclass()));
  }

  @Override
  public List<Class<?>> typesOf(App app, String name) {
    if (name.equals("any")) {
      return List.of(Exception.class);
    }
    if (app.vocabulary.all(KnownError.ByMessage.class).anyMatch(known -> known.kind().text.equals(name))) {
      throw new Inexpressible("Spring has no type by which to catch " + name + " alone.");
    }
    List<Class<?>> types = app.vocabulary.all(KnownError.ByClass.class).filter(known -> known.kind().text.equals(name))
        .<Class<?>>map(KnownError.ByClass::type).toList();
    return types.isEmpty() ? List.of(thrownType(app, name)) : types;
  }

  @Override
  public Throwable create(App app, String name) {
    ErrorType spec = specOf(app, name);
    Class<?> type = thrownType(app, name);
    Throwable cause = spec.cause().map(other -> create(app, other)).orElse(null);
    return (Throwable) Unchecked.call(() -> familyOf(app, carrierOf(app, spec).orElse(spec)).factory().create(type, cause));
  }

  /** The error itself, or the nearest of its parents, that carries an answer. */
  private static Optional<ErrorType> carrierOf(App app, ErrorType spec) {
    return spec.view().isPresent() || spec.carries().isPresent() || spec.problem().isPresent()
        ? Optional.of(spec) : spec.extends_().flatMap(parent -> carrierOf(app, specOf(app, parent)));
  }

  private static ErrorType specOf(App app, String name) {
    return app.find(Definition::errors, name).orElse(new ErrorType(Spec.named(name)));
  }

  private static Class<?> thrownType(App app, String name) {
    ErrorType spec = specOf(app, name);
    List<Mark> marks = spec.status().stream()
        .map(code -> Mark.of(ResponseStatus.class).with("code", HttpStatus.valueOf(code))).toList();
    return ErrorClasses.of(name, familyOf(app, spec).parent(), marks);
  }

  private static ErrorFamily familyOf(App app, ErrorType spec) {
    ErrorFamily family = spec.view().isPresent()
        ? ErrorFamily.taking(ModelAndViewDefiningException.class, new ModelAndView(spec.view().get()))
        : ErrorFamily.taking(parentOf(app, spec), spec.name());
    return Refinement.apply(app, spec, ErrorFamily.class, family);
  }

  private static ErrorFamily carrying(ErrorType.Carries carried) {
    return new ErrorFamily(ResponseStatusException.class, (type, cause) -> type
        .getConstructor(int.class, String.class, Throwable.class).newInstance(carried.status(), carried.reason(), cause));
  }

  private static Class<?> parentOf(App app, ErrorType spec) {
    if (spec.extends_().isPresent()) {
      return thrownType(app, spec.extends_().get());
    }
    if (spec.bare()) {
      return Throwable.class;
    }
    return Category.of(spec).<Class<?>>map(CATEGORIES::get).orElse(RuntimeException.class);
  }

  private static Object detail(Call call, String name) {
    if (name.equals("components")) {
      return HandlerNames.mentionedIn(call.app, call.error.getMessage());
    }
    if (call.error instanceof NoHandlerFoundException unmapped) {
      return name.equals("method") ? unmapped.getHttpMethod() : unmapped.getRequestURL();
    }
    return null;
  }

  /** Spring 6 gave the getter's old name to the response's headers. */
  private static String header(Call call, String name) throws ReflectiveOperationException {
    if (!(call.error instanceof NoHandlerFoundException unmapped)) {
      return null;
    }
    Method renamed = ReflectionUtils.findMethod(NoHandlerFoundException.class, "getRequestHeaders");
    return (renamed == null ? unmapped.getHeaders() : (HttpHeaders) renamed.invoke(unmapped)).getFirst(name);
  }
}
