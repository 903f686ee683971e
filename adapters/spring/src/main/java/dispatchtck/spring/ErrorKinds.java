package dispatchtck.spring;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.validation.BindException;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.HttpSessionRequiredException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.NoHandlerFoundException;

/** Spring's own exceptions, by the protocol's neutral kinds. */
final class ErrorKinds {
  /** Subclasses come before their superclasses. */
  private static final List<Map.Entry<String, Class<? extends Throwable>>> BY_CLASS = List.of(
      Map.entry("no-handler", NoHandlerFoundException.class),
      Map.entry("method-not-allowed", HttpRequestMethodNotSupportedException.class),
      Map.entry("unsupported-media-type", HttpMediaTypeNotSupportedException.class),
      Map.entry("not-acceptable", HttpMediaTypeNotAcceptableException.class),
      Map.entry("unsatisfied-params", UnsatisfiedServletRequestParameterException.class),
      Map.entry("session-required", HttpSessionRequiredException.class),
      Map.entry("missing-path-variable", MissingPathVariableException.class),
      Map.entry("missing-value", MissingRequestValueException.class),
      Map.entry("type-mismatch", TypeMismatchException.class),
      Map.entry("bad-binding", BindException.class),
      Map.entry("unreadable-body", HttpMessageNotReadableException.class),
      Map.entry("unwritable-body", HttpMessageNotWritableException.class),
      Map.entry("upload-too-large", MaxUploadSizeExceededException.class),
      Map.entry("bad-multipart", MultipartException.class),
      Map.entry("async-timeout", AsyncRequestTimeoutException.class),
      Map.entry("illegal-state", IllegalStateException.class),
      Map.entry("illegal-argument", IllegalArgumentException.class),
      Map.entry("read-only", UnsupportedOperationException.class));

  /** These have no class of their own. */
  private static final Map<String, String> BY_MESSAGE_START = Map.of(
      "Ambiguous handler methods", "ambiguous-mapping",
      "No adapter for handler", "no-adapter",
      "Could not resolve view", "unresolved-view",
      "ModelAndView [", "unresolved-view",
      "Circular view path", "circular-view");

  private ErrorKinds() {}

  static boolean isWrapper(Throwable error) {
    String type = error.getClass().getSimpleName();
    return error.getCause() != null && (type.equals("ServletException") || type.equals("NestedServletException"));
  }

  static String kindOf(Throwable error) {
    if (isWrapper(error)) {
      return kindOf(error.getCause());
    }
    String message = Objects.toString(error.getMessage(), "");
    return ThrownErrors.nameOf(error)
        .or(() -> BY_MESSAGE_START.keySet().stream().filter(message::startsWith).map(BY_MESSAGE_START::get).findFirst())
        .or(() -> BY_CLASS.stream().filter(kind -> kind.getValue().isInstance(error))
            .map(Map.Entry::getKey).findFirst())
        .orElse("other");
  }

  /** The type that an exception handler declares in order to catch a kind or a named error. */
  static Class<?> typeOf(App app, String name) {
    if (name.equals("any")) {
      return Exception.class;
    }
    Optional<Class<?>> builtIn =
        BY_CLASS.stream().filter(kind -> kind.getKey().equals(name)).findFirst().map(Map.Entry::getValue);
    return builtIn.orElseGet(() -> ThrownErrors.typeOf(app, name));
  }
}
