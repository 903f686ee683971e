package dispatchtck.spring.exceptions;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ErrorKind;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ModelAndViewDefiningException;
import org.springframework.web.servlet.NoHandlerFoundException;

/** The errors that scripts throw, and the names under which all errors are recorded. */
final class Errors implements Concept, ErrorTypes {
  private static final Map<String, Class<?>> CATEGORIES =
      Map.of("io", IOException.class, "servlet", ServletException.class, "fatal", Error.class);

  @Override
  public void define(Translation translation) {
    translation.provide(ErrorTypes.class, this);
    translation.declare("errors")
        .with("extends", "cause", "status", "view").withChoices("category", CATEGORIES.keySet());
    translation.declare("trace.error");
    translation.effect("throw", this::raise);
    translation.observation("errorDetail", Errors::detail);
    translation.observation("errorHeader", Errors::header);
    translation.spelling(Throwable.class, this::kindOf);
    translation.errorKind("illegal-state", IllegalStateException.class);
    translation.errorKind("illegal-argument", IllegalArgumentException.class);
    translation.errorKind("read-only", UnsupportedOperationException.class);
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
        .or(() -> app.vocabulary.all(ErrorKind.ByMessage.class).filter(known -> message.startsWith(known.start()))
            .map(ErrorKind.ByMessage::kind).findFirst())
        .orElseGet(() -> kindOfClass(app, error.getClass()));
  }

  private static String kindOfClass(App app, Class<?> type) {
    return app.vocabulary.all(ErrorKind.ByClass.class).filter(known -> known.type() == type)
        .map(ErrorKind.ByClass::kind).findFirst()
        .orElseGet(() -> type == Throwable.class ? "other" : kindOfClass(app, type.getSuperclass()));
  }

  @Override
  public List<Class<?>> typesOf(App app, String name) {
    if (name.equals("any")) {
      return List.of(Exception.class);
    }
    if (app.vocabulary.all(ErrorKind.ByMessage.class).anyMatch(known -> known.kind().equals(name))) {
      throw new Inexpressible("Spring has no type by which to catch " + name + " alone.");
    }
    List<Class<?>> types = app.vocabulary.all(ErrorKind.ByClass.class).filter(known -> known.kind().equals(name))
        .<Class<?>>map(ErrorKind.ByClass::type).toList();
    return types.isEmpty() ? List.of(thrownType(app, name)) : types;
  }

  @Override
  public Throwable create(App app, String name) {
    Spec spec = specOf(app, name);
    Class<?> type = thrownType(app, name);
    Throwable error = (Throwable) Unchecked.call(() -> familyOf(app, spec).factory().create(type));
    return spec.has("cause") ? error.initCause(create(app, spec.text("cause"))) : error;
  }

  private void raise(Call call, Spec action) {
    throw Unchecked.raise(create(call.app, action.text("error")));
  }

  private static Spec specOf(App app, String name) {
    return app.definition.find("errors", name).orElse(Spec.named(name));
  }

  private static Class<?> thrownType(App app, String name) {
    Spec spec = specOf(app, name);
    List<Mark> marks = new ArrayList<>();
    spec.ifInteger("status", code -> marks.add(Mark.of(ResponseStatus.class).with("code", HttpStatus.valueOf(code))));
    return ErrorClasses.of(name, familyOf(app, spec).parent(), marks);
  }

  private static ErrorFamily familyOf(App app, Spec spec) {
    ErrorFamily family = spec.has("view")
        ? new ErrorFamily(ModelAndViewDefiningException.class,
            type -> type.getConstructor(ModelAndView.class).newInstance(new ModelAndView(spec.text("view"))))
        : new ErrorFamily(parentOf(app, spec), type -> type.getConstructor(String.class).newInstance(spec.name()));
    return Refinement.apply(app, "errors", spec, ErrorFamily.class, family);
  }

  private static Class<?> parentOf(App app, Spec spec) {
    if (spec.has("extends")) {
      return thrownType(app, spec.text("extends"));
    }
    if (spec.flag("bare")) {
      return Throwable.class;
    }
    return spec.has("category") ? CATEGORIES.get(spec.text("category")) : RuntimeException.class;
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
