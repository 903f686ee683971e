package dispatchtck.spring.pipeline;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.CheckNotModified;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ModificationTime;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Modification times, conditional requests and cache headers. */
final class Freshness implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().endingIf(Actions.CHECK_NOT_MODIFIED, Freshness::checkNotModified)
        .with(CheckNotModified.ETAG, CheckNotModified.LAST_MODIFIED);
    translation.onContainers().with(Definition.Servlet.LAST_MODIFIED);
    translation.refine(Definition.Servlet.class, ModificationTime.class,
        (app, spec, unknown) -> spec.lastModified().map(time -> recorded(app, spec, time)).orElse(unknown));
    translation.onMvc()
        .setting(Settings.CACHE_SECONDS, RequestMappingHandlerAdapter.class,
            (adapter, seconds) -> adapter.setCacheSeconds(seconds.intValue()))
        .setting(Settings.CACHE_SECONDS_FOR_SESSION_ATTRIBUTE_HANDLERS, RequestMappingHandlerAdapter.class,
            (adapter, seconds) -> adapter.setCacheSecondsForSessionAttributeHandlers(seconds.intValue()));
  }

  private static boolean checkNotModified(Call call, CheckNotModified action) {
    WebRequest request = call.webRequest != null ? call.webRequest : new ServletWebRequest(call.request, call.response);
    return request.checkNotModified(action.etag().orElse(null), action.lastModified().orElse(-1L));
  }

  static ModificationTime recorded(App app, Definition.Component spec, long time) {
    return request -> {
      new Call(app, spec, request, null).record("lastModified");
      return time;
    };
  }
}
