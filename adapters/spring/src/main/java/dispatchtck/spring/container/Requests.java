package dispatchtck.spring.container;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capabilities;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;

/** The request, as the container shows it. */
final class Requests implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .observation(What.METHOD, (call, name) -> call.request.getMethod())
        .observation(What.PATH, (call, name) -> call.request.getRequestURI())
        .observation(What.HEADER, (call, name) -> call.request.getHeader(name))
        .observation(What.PARAMETER, (call, name) -> call.request.getParameterValues(name));
    translation.onMvc()
        .observation(What.URL, (call, name) -> call.request.getRequestURL().toString())
        .observation(What.REQUEST_BODY,
            (call, name) -> new String(call.request.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    translation.spelling(HttpServletRequest.class, (app, request) -> "request");
    // Every Call records these two from its request.
    translation.onMvcAndWebFlux().with(Capabilities.TRACE_REQUEST);
    translation.onMvc().with(Capabilities.TRACE_DISPATCH);
  }
}
