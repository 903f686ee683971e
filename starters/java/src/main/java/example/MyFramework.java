package example;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stand-in for your framework, so that the adapter runs at once. Delete it when MyAdapter uses the real one. */
final class MyFramework {
  static final class Response {
    int status = 200;
    String body = "";
  }

  interface Handler {
    void handle(HttpExchange exchange, Map<String, String> variables, Response response) throws Exception;
  }

  private record Route(List<String> methods, Pattern pattern, List<String> variables, Handler handler) {}

  private static final Pattern VARIABLE = Pattern.compile(":(\\w+)");

  private final String contextPath;
  private final List<Route> routes = new ArrayList<>();

  MyFramework(String contextPath) {
    this.contextPath = contextPath;
  }

  /** {@code :name} in a path stands for one segment. A path without one is tried first. No methods means any. */
  void add(List<String> methods, String path, Handler handler) {
    List<String> variables = VARIABLE.matcher(path).results().map(found -> found.group(1)).toList();
    String expression = VARIABLE.matcher(path.replaceAll("[^\\w/:]", "\\\\$0")).replaceAll("([^/]+)");
    routes.add(variables.isEmpty() ? 0 : routes.size(), new Route(methods, Pattern.compile(expression), variables, handler));
  }

  void handle(HttpExchange exchange) throws IOException {
    Response response = new Response();
    try {
      route(exchange, response);
    } catch (Exception failure) {
      response.status = 500;
    }
    boolean hasNoBody = response.body.isEmpty() || exchange.getRequestMethod().equals("HEAD");
    byte[] body = hasNoBody ? new byte[0] : response.body.getBytes(StandardCharsets.UTF_8);
    try (exchange) {
      exchange.sendResponseHeaders(response.status, hasNoBody ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private void route(HttpExchange exchange, Response response) throws Exception {
    String path = exchange.getRequestURI().getPath().substring(contextPath.length());
    List<String> allowed = new ArrayList<>();
    for (Route route : routes) {
      Matcher match = route.pattern().matcher(path);
      if (!match.matches()) {
        continue;
      }
      if (route.methods().isEmpty() || route.methods().contains(exchange.getRequestMethod())) {
        Map<String, String> variables = new HashMap<>();
        route.variables().forEach(name -> variables.put(name, match.group(route.variables().indexOf(name) + 1)));
        route.handler().handle(exchange, variables, response);
        return;
      }
      allowed.addAll(route.methods());
    }
    response.status = allowed.isEmpty() ? 404 : 405;
    if (!allowed.isEmpty()) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", allowed));
    }
  }
}
