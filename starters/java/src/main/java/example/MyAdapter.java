package example;

import com.sun.net.httpserver.HttpContext;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Adapter;
import dispatchtck.helper.Application;
import dispatchtck.helper.Definition;
import dispatchtck.helper.ProtocolServer;
import dispatchtck.helper.Recorder;
import dispatchtck.helper.ScriptRunner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An adapter translates; it never dispatches. README.md says how to grow this one. */
public final class MyAdapter implements Adapter {
  /** What your framework gives to a handler. */
  record Call(Recorder recorder, HttpExchange exchange, Map<String, String> variables, MyFramework.Response response)
      implements ScriptRunner.Call {}

  /** Each of these declares its own capability. */
  private static final ScriptRunner<Call> SCRIPTS = new ScriptRunner<Call>()
      .on(Actions.STATUS, (call, action) -> call.response().status = action.code())
      .on(Actions.HEADER, (call, action) -> call.exchange().getResponseHeaders().set(action.name(), action.value()))
      .observation(What.METHOD, (call, name) -> call.exchange().getRequestMethod())
      .observation(What.PATH_VARIABLES, (call, name) -> call.variables());

  /** What {@link #start} translates. */
  private static final List<String> CAPABILITIES =
      List.of("handlers", "handlers.methods", "patterns.variable", "do.body", "trace.request");

  private final HttpServer server;

  private MyAdapter(HttpServer server) {
    this.server = server;
  }

  public static void main(String[] arguments) throws IOException {
    ProtocolServer protocol = new ProtocolServer(ProtocolServer.addressFromEnvironment());
    protocol.serve(new MyAdapter(protocol.http));
  }

  @Override
  public Info info() {
    List<String> capabilities = new ArrayList<>(CAPABILITIES);
    capabilities.addAll(SCRIPTS.capabilities());
    return new Info("my-framework", "0.0.0", "spring-6.2", "bare", capabilities);
  }

  /**
   * Called for each scenario. If your framework has a server of its own, start that, and give its port. If it can't
   * serve under a context path, also have {@link #usesContextPath} give false.
   */
  @Override
  public int start(Application application) {
    MyFramework framework = new MyFramework(application.contextPath());
    for (Definition.Handler handler : application.definition.handlers()) {
      for (String path : handler.paths()) {
        framework.add(handler.methods(), path.replaceAll("\\{(\\w+)}", ":$1"), (exchange, variables, response) -> {
          String number = exchange.getRequestHeaders().getFirst(Recorder.REQUEST_HEADER);
          Call call = new Call(Recorder.of(application.trace, handler.name(), number), exchange, variables, response);
          SCRIPTS.handle(call, handler.spec()).flatMap(Actions.BODY::of).ifPresent(body -> response.body = body.text());
        });
      }
    }
    HttpContext context = server.createContext(application.contextPath() + "/", exchange -> {
      // The kit reads the trace once no request is in flight.
      application.trace.workStarted();
      try {
        framework.handle(exchange);
      } finally {
        application.trace.workEnded();
      }
    });
    application.onClose(() -> server.removeContext(context));
    return server.getAddress().getPort();
  }

  @Override
  public void stop(Application application) {
    // Its context is removed when it closes.
  }
}
