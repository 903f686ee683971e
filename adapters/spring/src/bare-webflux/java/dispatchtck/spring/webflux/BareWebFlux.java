package dispatchtck.spring.webflux;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.setups.Setup;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.server.reactive.ContextPathCompositeHandler;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ReactorHttpHandlerAdapter;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** The annotated controllers that Spring MVC gets, with web filters, on WebFlux and Reactor Netty. */
public final class BareWebFlux implements Setup {
  private static final Pattern CONTEXT_PATH = Pattern.compile("/app-\\d+");

  private record Running(App app, ReactorHttpHandlerAdapter handler) {}

  private final Map<String, Running> running = new ConcurrentHashMap<>();
  private final DisposableServer server;

  public BareWebFlux(String address) {
    server = HttpServer.create().host(address).port(0).handle(this::handle).bindNow();
  }

  @Override
  public Stack stack() {
    return Stack.WEBFLUX;
  }

  @Override
  public Host.Identity identity(String springVersion) {
    return new Host.Identity("spring-webflux", springVersion);
  }

  @Override
  public int start(App app) {
    HttpHandler handler = new ContextPathCompositeHandler(Map.of(app.contextPath(), ReactiveStack.start(app)));
    running.put(app.contextPath(), new Running(app, new ReactorHttpHandlerAdapter(handler)));
    return server.port();
  }

  @Override
  public void stop(String contextPath) {
    running.remove(contextPath);
  }

  private Mono<Void> handle(HttpServerRequest request, HttpServerResponse response) {
    Matcher contextPath = CONTEXT_PATH.matcher(request.uri());
    Running target = contextPath.find() ? running.get(contextPath.group()) : null;
    if (target == null) {
      return response.sendNotFound();
    }
    target.app().trace.workStarted();
    return Mono.defer(() -> target.handler().apply(request, response)).doFinally(signal -> target.app().trace.workEnded());
  }
}
