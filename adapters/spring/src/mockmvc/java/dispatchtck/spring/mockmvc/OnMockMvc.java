package dispatchtck.spring.mockmvc;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.FunctionHost.Request;
import dispatchtck.spring.contracts.FunctionHost.Response;
import dispatchtck.spring.setups.Front;
import dispatchtck.spring.setups.Setup;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Hands each request to its application's MockMvc. A set-up says how that is made. */
abstract class OnMockMvc implements Setup {
  private static final Pattern CONTEXT_PATH = Pattern.compile("/app-\\d+");
  /** A test gets an exception and no response. This is no status of HTTP's, so no scenario takes it for one. */
  private static final int THROWN = 599;

  private record Running(App app, MockMvc mockMvc) {}

  private final Map<String, Running> running = new ConcurrentHashMap<>();
  private final Front front;

  OnMockMvc(String address) throws IOException {
    front = new Front(address, this::answer);
  }

  abstract MockMvc build(App app);

  @Override
  public int start(App app) {
    running.put(app.contextPath(), new Running(app, build(app)));
    return front.port();
  }

  @Override
  public void stop(String contextPath) {
    running.remove(contextPath);
  }

  private Response answer(Request request) {
    Matcher contextPath = CONTEXT_PATH.matcher(request.target());
    Running target = contextPath.find() ? running.get(contextPath.group()) : null;
    if (target == null) {
      return new Response(404, Map.of(), new byte[0]);
    }
    target.app().trace.workStarted();
    try {
      return answerOf(perform(target, request));
    } catch (Throwable thrown) {
      String told = "MockMvc threw " + thrown.getClass().getSimpleName() + " at the test.";
      return new Response(THROWN, Map.of(), told.getBytes(StandardCharsets.UTF_8));
    } finally {
      target.app().trace.workEnded();
    }
  }

  private static MockHttpServletResponse perform(Running target, Request request) throws Exception {
    HttpHeaders headers = new HttpHeaders();
    request.headers().forEach(headers::addAll);
    String origin = request.target().startsWith("/") ? "http://" + headers.getFirst("Host") : "";
    MockHttpServletRequestBuilder builder =
        MockMvcRequestBuilders.request(HttpMethod.valueOf(request.method()), URI.create(origin + request.target()))
            .contextPath(target.app().contextPath()).headers(headers);
    MvcResult result = target.mockMvc().perform(request.body().length > 0 ? builder.content(request.body()) : builder)
        .andReturn();
    while (result.getRequest().isAsyncStarted()) {
      result = target.mockMvc().perform(MockMvcRequestBuilders.asyncDispatch(result)).andReturn();
    }
    return result.getResponse();
  }

  private static Response answerOf(MockHttpServletResponse response) {
    HttpHeaders headers = new HttpHeaders();
    response.getHeaderNames().forEach(name -> headers.addAll(name, response.getHeaders(name)));
    return new Response(response.getStatus(), headers, response.getContentAsByteArray());
  }
}
