package dispatchtck.spring.views;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Function;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Absolute URLs that are built from the request's. */
final class BuiltUrls implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc()
        .observation(What.URL_FROM_REQUEST, built(ServletUriComponentsBuilder::fromRequest))
        .observation(What.URL_FROM_CONTEXT_PATH, built(ServletUriComponentsBuilder::fromContextPath))
        .observation(What.URL_FROM_SERVLET_PREFIX, built(ServletUriComponentsBuilder::fromServletMapping));
  }

  private static ScriptRunner.Observation<Call> built(Function<HttpServletRequest, ServletUriComponentsBuilder> base) {
    return (call, path) -> base.apply(call.request).path(path == null ? "" : path).build().toUriString();
  }
}
