package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import org.springframework.web.util.ContentCachingRequestWrapper;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/** The wrappers with which a filter gets to see a body. */
final class BodyCaches implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc()
        .field(Definition.Filter.CACHES_REQUEST_BODY, HttpServletRequest.class,
            (limit, request) -> new ContentCachingRequestWrapper(request, limit.intValue()))
        .field(Definition.Filter.CACHES_RESPONSE_BODY, HttpServletResponse.class,
            (caches, response) -> caches ? new ContentCachingResponseWrapper(response) : response)
        .observation(What.CACHED_REQUEST_BODY,
            (call, name) -> requestCache(call) == null ? null : text(requestCache(call).getContentAsByteArray()))
        .observation(What.CACHED_RESPONSE_BODY,
            (call, name) -> responseCache(call) == null ? null : text(responseCache(call).getContentAsByteArray()))
        .effect(Actions.PASS_ON_BODY, (call, action) -> responseCache(call).copyBodyToResponse());
  }

  private static ContentCachingRequestWrapper requestCache(Call call) {
    return WebUtils.getNativeRequest(call.request, ContentCachingRequestWrapper.class);
  }

  private static ContentCachingResponseWrapper responseCache(Call call) {
    return WebUtils.getNativeResponse(call.response, ContentCachingResponseWrapper.class);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
