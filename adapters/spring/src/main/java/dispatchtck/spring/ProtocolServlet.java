package dispatchtck.spring;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.SpringVersion;

/** The routes under /_tck. */
@SuppressWarnings("serial")
final class ProtocolServlet extends HttpServlet {
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();
  private static final Pattern APP_ROUTE = Pattern.compile("/apps/([^/]+)(.*)");

  private final Container container;
  private final Map<String, App> apps = new ConcurrentHashMap<>();
  private final AtomicInteger created = new AtomicInteger();

  private record Reply(int status, Object body) {
    static Reply problem(int status, String error, String message, List<String> components) {
      return new Reply(status, Map.of("error", error, "message", message, "components", components));
    }
  }

  ProtocolServlet(Container container) {
    this.container = container;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
    Reply reply;
    try {
      reply = answer(request);
    } catch (JsonParseException malformed) {
      reply = Reply.problem(400, "bad-definition", malformed.getMessage(), List.of());
    } catch (Exception fault) {
      fault.printStackTrace();
      reply = Reply.problem(500, "adapter-fault", fault.toString(), List.of());
    }
    response.setStatus(reply.status());
    if (reply.body() != null) {
      response.setContentType("application/json");
      response.getOutputStream().write(GSON.toJson(reply.body()).getBytes(StandardCharsets.UTF_8));
    }
  }

  private Reply answer(HttpServletRequest request) throws IOException, InterruptedException {
    String method = request.getMethod();
    String path = Objects.toString(request.getPathInfo(), "");
    if (method.equals("GET") && path.equals("/info")) {
      return new Reply(200, info());
    }
    if (method.equals("POST") && path.equals("/apps")) {
      return create(request);
    }
    Matcher route = APP_ROUTE.matcher(path);
    App app = route.matches() ? apps.get(route.group(1)) : null;
    if (app != null && method.equals("GET") && route.group(2).equals("/trace")) {
      return new Reply(200, app.trace.read(Long.parseLong(Objects.toString(request.getParameter("wait"), "2000"))));
    }
    if (app != null && method.equals("POST") && route.group(2).startsWith("/signals/")) {
      app.trace.give(route.group(2).substring("/signals/".length()));
      return new Reply(204, null);
    }
    if (app != null && method.equals("DELETE") && route.group(2).isEmpty()) {
      delete(apps.remove(app.id));
      return new Reply(204, null);
    }
    return Reply.problem(404, "not-found", "There is nothing at " + method + " /_tck" + path + ".", List.of());
  }

  private Map<String, Object> info() throws IOException {
    String version = SpringVersion.getVersion();
    try (InputStream list = ProtocolServlet.class.getResourceAsStream("/capabilities.txt")) {
      List<String> capabilities = new String(list.readAllBytes(), StandardCharsets.UTF_8).lines()
          .filter(line -> !line.startsWith("#"))
          .filter(name -> !RemovedIn6.LACKING.contains(name) && !RemovedIn7.LACKING.contains(name))
          .toList();
      String profile = "spring-" + version.replaceFirst("^(\\d+\\.\\d+).*", "$1");
      Container.Identity identity = container.identity(version);
      return Map.of("protocol", 1, "name", identity.name(), "version", identity.version(),
          "profile", profile, "capabilities", capabilities);
    }
  }

  private Reply create(HttpServletRequest request) throws IOException {
    Spec definition = Spec.parse(new String(request.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    App app = new App("app-" + created.incrementAndGet(), definition);
    try {
      int port = container.deploy(app, new Deployment(app));
      apps.put(app.id, app);
      String baseUrl = "http://" + request.getServerName() + ":" + port + app.contextPath();
      return new Reply(201, Map.of("id", app.id, "baseUrl", baseUrl));
    } catch (Exception | LinkageError failure) {
      delete(app);
      if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof Inexpressible unsupported) {
        return Reply.problem(501, "unsupported", unsupported.getMessage(), List.of());
      }
      Refusal refusal = Refusal.of(app, failure).orElseThrow(() -> new IllegalStateException(failure));
      return Reply.problem(422, refusal.kind(), refusal.message(), refusal.components());
    }
  }

  private void delete(App app) {
    app.trace.close();
    container.undeploy(app);
    app.close();
  }
}
