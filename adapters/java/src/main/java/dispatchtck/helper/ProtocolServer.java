package dispatchtck.helper;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The protocol on the JDK's own HTTP server. An adapter may serve its applications there too. */
public final class ProtocolServer {
  private static final String PREFIX = "/_tck";
  private static final Pattern WAIT = Pattern.compile("(?:^|&)wait=(\\d+)");

  public final HttpServer http;

  public ProtocolServer(InetSocketAddress address) throws IOException {
    // Otherwise each answer's body waits 40 ms for its head to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    http = HttpServer.create(address, 0);
    // The kit asks for a trace while a request is held open.
    http.setExecutor(Executors.newCachedThreadPool());
  }

  /** Where the kit expects the adapter to listen. Without PORT, it ends the process. */
  public static InetSocketAddress addressFromEnvironment() {
    String port = System.getenv("PORT");
    if (port == null || !port.matches("\\d{1,5}")) {
      System.err.println("Set PORT to the port that the adapter should listen on.");
      System.exit(2);
    }
    return new InetSocketAddress(System.getenv().getOrDefault("DISPATCH_TCK_HOST", "127.0.0.1"), Integer.parseInt(port));
  }

  /** Returns at once. The server keeps the process alive. */
  public void serve(Adapter adapter) {
    serve(new Protocol(adapter)::answer);
  }

  /** The same, for an adapter that has a say in which {@link Protocol} answers. */
  public void serve(Function<Protocol.Request, Protocol.Reply> protocol) {
    http.createContext(PREFIX + "/", exchange -> {
      try (exchange) {
        send(protocol.apply(requestOf(exchange)), exchange);
      }
    });
    http.start();
  }

  private static Protocol.Request requestOf(HttpExchange exchange) throws IOException {
    Matcher wait = WAIT.matcher(Objects.toString(exchange.getRequestURI().getQuery(), ""));
    String host = Objects.toString(exchange.getRequestHeaders().getFirst("Host"), "127.0.0.1");
    return new Protocol.Request(exchange.getRequestMethod(), exchange.getRequestURI().getPath().substring(PREFIX.length()),
        wait.find() ? wait.group(1) : null, host.replaceFirst(":\\d+$", ""),
        new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
  }

  private static void send(Protocol.Reply reply, HttpExchange exchange) throws IOException {
    if (reply.json() == null) {
      exchange.sendResponseHeaders(reply.status(), -1);
      return;
    }
    byte[] body = reply.json().getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(reply.status(), body.length);
    exchange.getResponseBody().write(body);
  }
}
