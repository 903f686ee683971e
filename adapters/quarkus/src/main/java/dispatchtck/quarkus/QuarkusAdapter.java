package dispatchtck.quarkus;

import dispatchtck.helper.Adapter;
import dispatchtck.helper.Application;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Protocol;
import dispatchtck.helper.Refusal;
import dispatchtck.helper.Spec;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers for the definitions that it was built with. Several applications may share one, each under its own id. */
@Singleton
public class QuarkusAdapter implements Adapter {
  static final String APPLICATION = "dispatch-tck.application";
  /** A request may name a whole URL. */
  private static final Pattern APP_TARGET = Pattern.compile("(?:https?://[^/]*)?/(app-\\d+)((?:[/?].*)?)");
  private static final int BEFORE_QUARKUS_REST = 0;

  /** What the generator made of each definition, by its digest. */
  private final Spec built;
  private final Map<String, Application> running = new ConcurrentHashMap<>();
  private final Map<String, Map<String, CompletableFuture<Object>>> futures = new ConcurrentHashMap<>();

  QuarkusAdapter() throws IOException {
    try (InputStream json = QuarkusAdapter.class.getResourceAsStream("/built.json")) {
      built = Spec.parse(new String(json.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  void addRoutes(@Observes Router router) {
    Protocol protocol = new Protocol(this);
    router.route("/_tck/*").handler(BodyHandler.create(false)).blockingHandler(context -> {
      HttpServerRequest request = context.request();
      Protocol.Reply reply = protocol.answer(new Protocol.Request(request.method().name(),
          request.path().substring("/_tck".length()), request.getParam("wait"), request.authority().host(),
          context.body().asString("UTF-8")));
      context.response().setStatusCode(reply.status()).end(reply.json() == null ? "" : reply.json());
    }, false);
    router.route().order(BEFORE_QUARKUS_REST).handler(this::swapPrefix);
  }

  /** An application's own prefix makes way for that of its definition. The rest stays as it was sent. */
  private void swapPrefix(RoutingContext context) {
    Matcher target = APP_TARGET.matcher(context.request().uri());
    Application application = target.matches() ? running.get(target.group(1)) : null;
    if (application == null) {
      context.next();
      return;
    }
    application.trace.workStarted();
    context.put(APPLICATION, application).addEndHandler(ended -> application.trace.workEnded());
    context.reroute("/" + built.spec("definitions").spec(application.digest).text("prefix") + target.group(2));
  }

  CompletableFuture<Object> futureOf(Application application, String name) {
    return futures.get(application.id).computeIfAbsent(name, unknown -> new CompletableFuture<>());
  }

  @Override
  public Info info() {
    String version = io.quarkus.runtime.Quarkus.class.getPackage().getImplementationVersion();
    return new Info("quarkus", version, "spring-6.2", built.text("setup"), built.texts("capabilities"));
  }

  @Override
  public int start(Application application) throws Refusal {
    Spec made = built.spec("definitions").spec(application.digest);
    if (made.has("breaksBuild")) {
      throw new Refusal("invalid-configuration", made.text("breaksBuild"), List.of());
    }
    if (!made.has("prefix")) {
      throw new Inexpressible(made.text("inexpressible", "Quarkus was not built with this definition."));
    }
    futures.put(application.id, new ConcurrentHashMap<>());
    running.put(application.id, application);
    return Integer.parseInt(System.getenv("PORT"));
  }

  @Override
  public void stop(Application application) {
    running.remove(application.id);
    futures.remove(application.id);
  }
}
