package dispatchtck.helper;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes under /_tck, for any HTTP server to serve. */
public final class Protocol {
  /** The path is what follows /_tck, and {@code waitMillis} is the query parameter "wait", or null. */
  public record Request(String method, String path, String waitMillis, String serverName, String body) {}

  /** The JSON is null where there is no body. */
  public record Reply(int status, String json) {}

  private static final Gson GSON = new GsonBuilder().serializeNulls().create();
  private static final Pattern APP_ROUTE = Pattern.compile("/apps/([^/]+)(.*)");
  private static final Reply NO_CONTENT = new Reply(204, null);

  private final Adapter adapter;
  private final Map<String, Application> applications = new ConcurrentHashMap<>();
  private final AtomicInteger created = new AtomicInteger();

  public Protocol(Adapter adapter) {
    this.adapter = adapter;
  }

  public Reply answer(Request request) {
    try {
      return route(request);
    } catch (JsonParseException malformed) {
      return problem(400, "bad-definition", malformed.getMessage(), List.of());
    } catch (Inexpressible unsupported) {
      return problem(501, "unsupported", unsupported.getMessage(), List.of());
    } catch (Exception fault) {
      fault.printStackTrace();
      return problem(500, "adapter-fault", fault.toString(), List.of());
    }
  }

  private Reply route(Request request) throws Exception {
    String method = request.method();
    String path = request.path();
    if (method.equals("GET") && path.equals("/info")) {
      Adapter.Info info = adapter.info();
      return json(200, Map.of("protocol", 1, "name", info.name(), "version", info.version(),
          "profile", info.profile(), "setup", info.setup(), "capabilities", info.capabilities(),
          "concurrency", adapter.concurrency(), "underContextPath", adapter.usesContextPath(),
          "declines", adapter.declines()));
    }
    if (method.equals("POST") && path.equals("/apps")) {
      return create(request);
    }
    Matcher route = APP_ROUTE.matcher(path);
    Application application = route.matches() ? applications.get(route.group(1)) : null;
    if (application != null && method.equals("GET") && route.group(2).equals("/trace")) {
      return json(200, application.trace.read(Long.parseLong(Objects.toString(request.waitMillis(), "2000"))));
    }
    if (application != null && method.equals("POST") && route.group(2).startsWith("/signals/")) {
      application.trace.give(route.group(2).substring("/signals/".length()));
      return NO_CONTENT;
    }
    if (application != null && method.equals("DELETE") && route.group(2).isEmpty()) {
      delete(application);
      return NO_CONTENT;
    }
    return problem(404, "not-found", "There is nothing at " + method + " /_tck" + path + ".", List.of());
  }

  private Reply create(Request request) throws Exception {
    Application application = new Application("app-" + created.incrementAndGet(), request.body(), adapter.usesContextPath());
    try {
      String baseUrl = "http://" + request.serverName() + ":" + adapter.start(application) + application.contextPath();
      applications.put(application.id, application);
      return json(201, Map.of("id", application.id, "baseUrl", baseUrl));
    } catch (Refusal refusal) {
      delete(application);
      return json(422, Map.of("id", application.id, "error", refusal.kind, "message", refusal.getMessage(), "components", refusal.components));
    } catch (Exception failure) {
      delete(application);
      throw failure;
    }
  }

  private void delete(Application application) {
    applications.remove(application.id);
    application.trace.close();
    adapter.stop(application);
    application.close();
  }

  public static Reply problem(int status, String error, String message, List<String> components) {
    return json(status, Map.of("error", error, "message", message, "components", components));
  }

  private static Reply json(int status, Object body) {
    return new Reply(status, GSON.toJson(body));
  }
}
