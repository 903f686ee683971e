package dispatchtck.servlet;

import dispatchtck.helper.ErrorKind;
import java.util.Objects;

/** One of the framework's own errors. The start of its message is empty if its class says enough. */
record KnownError(ErrorKind kind, Class<?> type, String startOfMessage) {
  boolean describes(Throwable error) {
    return type.isInstance(error) && Objects.toString(error.getMessage(), "").startsWith(startOfMessage);
  }
}
