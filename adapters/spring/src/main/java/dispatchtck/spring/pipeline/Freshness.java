package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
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
    translation.step("checkNotModified", Freshness::checkNotModified).with("etag", "lastModified");
    translation.field("servlets", "lastModified", ModificationTime.class, (app, spec, unknown) -> timeOf(app, spec));
    FreshnessByVersion.define(translation, Freshness::timeOf);
    translation.integerSetting(
        "cacheSeconds", RequestMappingHandlerAdapter.class, RequestMappingHandlerAdapter::setCacheSeconds);
    translation.integerSetting("cacheSecondsForSessionAttributeHandlers", RequestMappingHandlerAdapter.class,
        RequestMappingHandlerAdapter::setCacheSecondsForSessionAttributeHandlers);
  }

  private static boolean checkNotModified(Call call, Spec action) {
    WebRequest request = call.webRequest != null ? call.webRequest : new ServletWebRequest(call.request, call.response);
    return request.checkNotModified(action.text("etag"), action.number("lastModified", -1));
  }

  private static ModificationTime timeOf(App app, Spec spec) {
    return request -> {
      new Call(app, spec, request, null).record("lastModified");
      return spec.number("lastModified", -1);
    };
  }
}
