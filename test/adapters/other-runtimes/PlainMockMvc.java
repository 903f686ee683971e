import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.head;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.stereotype.Controller;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.support.ServletRequestHandledEvent;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;

/** Shows each reason in the baseline of spring-mockmvc as a test would meet it. It prints: reason, expected, found. */
@SpringBootTest(classes = PlainMockMvc.Application.class,
    properties = {"spring.mvc.publish-request-handled-events=false", "spring.main.banner-mode=off"})
@AutoConfigureMockMvc
public final class PlainMockMvc {
  private static final String FORM = "application/x-www-form-urlencoded";

  interface Writing {
    void to(HttpServletResponse response) throws IOException;
  }

  @SpringBootConfiguration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  @Import(Shop.class)
  static final class Application {}

  @Controller
  static final class Shop {
    static ServletRequestHandledEvent lastEvent;

    @EventListener
    void hear(ServletRequestHandledEvent event) {
      lastEvent = event;
    }

    @RequestMapping("/**")
    @ResponseBody
    String any() {
      return "tea";
    }

    @RequestMapping("/writes")
    void writes(HttpServletRequest request, HttpServletResponse response) throws IOException {
      ((Writing) request.getAttribute("writing")).to(response);
    }

    @RequestMapping("/forwards")
    String forwards() {
      return "forward:/a";
    }

    @RequestMapping("/slow")
    DeferredResult<String> slow() {
      return new DeferredResult<>(20L, "fallback");
    }

    @RequestMapping("/stream")
    ResponseBodyEmitter stream() {
      return new ResponseBodyEmitter();
    }

    @RequestMapping("/login")
    void login(HttpSession session, HttpServletResponse response) {
      session.setAttribute("user", "ada");
    }
  }

  private static final PlainMockMvc TEST = new PlainMockMvc();

  @Autowired private MockMvc mockMvc;

  private PlainMockMvc() {}

  private static MvcResult perform(RequestBuilder request) throws Exception {
    return TEST.mockMvc.perform(request).andReturn();
  }

  private static MockHttpServletRequest seen(RequestBuilder request) throws Exception {
    return perform(request).getRequest();
  }

  private static MockHttpServletResponse after(Writing writing) throws Exception {
    return perform(get("/writes").requestAttr("writing", writing)).getResponse();
  }

  private static void show(String reason, Object expected, Callable<Object> demonstration) {
    Object found;
    try {
      found = demonstration.call();
    } catch (Exception thrown) {
      found = thrown.getClass().getSimpleName();
    }
    System.out.println(String.join("\t", reason, String.valueOf(expected), String.valueOf(found)));
  }

  public static void main(String[] arguments) throws Exception {
    new TestContextManager(PlainMockMvc.class).prepareTestInstance(TEST);
    showDispatches();
    showRequests();
    showResponses();
  }

  private static void showDispatches() {
    show("An error that nothing resolves is thrown at the test, and there is no response", "ServletException",
        () -> after(response -> Integer.parseInt("tea")).getStatus());
    show("There is no error dispatch", "503 REQUEST ", () -> {
      MvcResult result = perform(get("/writes").requestAttr("writing", (Writing) response -> response.sendError(503)));
      MockHttpServletResponse response = result.getResponse();
      return response.getStatus() + " " + result.getRequest().getDispatcherType() + " " + response.getContentAsString();
    });
    show("A forward or an include is only noted, and its target never runs", "/a ", () -> {
      MockHttpServletResponse response = perform(get("/forwards")).getResponse();
      return response.getForwardedUrl() + " " + response.getContentAsString();
    });
    show("Async work never times out", "IllegalStateException", () -> perform(asyncDispatch(perform(get("/slow")))));
    show("A response can be seen only once it is whole", "IllegalStateException",
        () -> perform(get("/stream")).getAsyncResult(20));
    show("No cookie leads back to a session", null, () -> perform(get("/login")).getResponse().getHeader("Set-Cookie"));
    show("MockMvc has a dispatcher of its own, without the name and most settings of Boot's", "an event from ''", () -> {
      Shop.lastEvent = null;
      perform(get("/a"));
      return "an event from '" + Shop.lastEvent.getServletName() + "'";
    });
    show("There is no connection to keep", true,
        () -> seen(get("/a")).getServletConnection().getConnectionId().isEmpty());
    show("A request head has no limit", 200,
        () -> perform(get("/a").header("Authorization", "a".repeat(8200))).getResponse().getStatus());
    show("No path is refused", 200, () -> perform(get("/WEB-INF/web.xml")).getResponse().getStatus());
  }

  private static void showRequests() {
    show("A multipart body is not parsed", 0, () -> seen(post("/a").contentType("multipart/form-data; boundary=x")
        .content("--x\r\nContent-Disposition: form-data; name=tag\r\n\r\nmarch\r\n--x--\r\n")).getParts().size());
    show("The Cookie header is not parsed", null, () -> seen(get("/a").header("Cookie", "theme=dark")).getCookies());
    show("A form is read for every method, and its body is not used up", "tea q=tea", () -> {
      MockHttpServletRequest request = seen(get("/a").contentType(FORM).content("q=tea"));
      return request.getParameter("q") + " " + new String(request.getInputStream().readAllBytes());
    });
    show("A form is read before any filter has set its charset", 2,
        () -> seen(post("/a").contentType(FORM + ";charset=ISO-8859-1").content("q=%C3%A9")).getParameter("q").length());
    show("A plus sign in the query stays one, and a parameter with no value is null", "a+b null", () -> {
      MockHttpServletRequest request = seen(get(URI.create("/a?q=a+b&gift")));
      return request.getParameter("q") + " " + request.getParameter("gift");
    });
    show("A broken escape is not left to the application", null,
        () -> seen(post("/a").contentType(FORM).content("q=50%&q=tea")).getParameter("q"));
    show("Accept-Language is read by other rules than Tomcat's", "zh-Hant-TW",
        () -> seen(get("/a").header("Accept-Language", "zh-Hant-TW")).getLocale().toLanguageTag());
    show("A header's name keeps its letter case", "[Due-Date]",
        () -> Collections.list(seen(get("/a").header("Due-Date", "May")).getHeaderNames()));
    show("A year of two digits is read by another rule than Tomcat's", "1969-03-01T10:00:00Z", () -> Instant.ofEpochMilli(
        get("/a").header("Date", "Friday, 01-Mar-69 10:00:00 GMT").buildRequest(new MockServletContext()).getDateHeader("Date")));
  }

  private static void showResponses() {
    show("The answer to HEAD keeps its body", "tea", () -> perform(head("/a")).getResponse().getContentAsString());
    show("A committed response still takes headers", "yes", () -> after(response -> {
      response.flushBuffer();
      response.setHeader("X-Late", "yes");
    }).getHeader("X-Late"));
    show("Content-Length is a header like any other", "teapot", () -> after(response -> {
      response.setHeader("Content-Length", "3");
      response.getOutputStream().print("teapot");
    }).getContentAsString());
    show("A status that has no content keeps its body and its headers", "tea", () -> after(response -> {
      response.setStatus(204);
      response.getOutputStream().print("tea");
    }).getContentAsString());
    show("A header keeps characters that can't be sent", true,
        () -> after(response -> response.setHeader("X-Dish", "tea\n\u20ac")).getHeader("X-Dish").equals("tea\n\u20ac"));
    show("Content-Type is left as it was set, and can be removed", "text/csv;charset=UTF-8;header=present",
        () -> after(response -> response.setContentType("text/csv;charset=UTF-8;header=present")).getHeader("Content-Type"));
  }
}
