package dispatchtck.spring.container;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;

/** The request, as the container shows it. */
final class Requests implements Concept {
  @Override
  public void define(Translation translation) {
    translation.observation("method", (call, name) -> call.request.getMethod());
    translation.observation("path", (call, name) -> call.request.getRequestURI());
    translation.observation("url", (call, name) -> call.request.getRequestURL().toString());
    translation.observation("header", (call, name) -> call.request.getHeader(name));
    translation.observation("parameter", (call, name) -> call.request.getParameterValues(name));
    translation.observation("requestBody",
        (call, name) -> new String(call.request.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    translation.spelling(HttpServletRequest.class, (app, request) -> "request");
    // Every Call records these two from its request.
    translation.under("trace").with("request", "dispatch");
  }
}
