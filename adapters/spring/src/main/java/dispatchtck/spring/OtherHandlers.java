package dispatchtck.spring;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.Controller;

/** The handlers that are not methods. */
final class OtherHandlers {
  private OtherHandlers() {}

  static void register(App app, Registry registry) {
    for (Spec spec : app.definition.specs("handlers")) {
      if (spec.has("kind")) {
        registry.addLazily(spec.name(), spec.has("mapping") ? List.of() : spec.texts("paths"), () -> create(app, spec));
      }
    }
  }

  static ModelAndView handle(App app, Spec spec, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    Call call = new Call(app, spec, request, response);
    return ReturnValues.ofInterface(call, call.runAs("handle", "script"));
  }

  static long lastModified(App app, Spec spec, HttpServletRequest request) {
    new Call(app, spec, request, null).record("lastModified");
    return spec.number("lastModified", -1);
  }

  private static Object create(App app, Spec spec) {
    Call.during(app, spec).runUnchecked("create");
    Object handler = switch (spec.text("kind")) {
      case "controller" ->
          spec.has("lastModified") ? RemovedIn7.lastModifiedController(app, spec) : new AsController(app, spec);
      case "requestHandler" -> new AsRequestHandler(app, spec);
      case "servlet" -> new AsServlet(app, spec);
      default -> (Named) spec::name;
    };
    HandlerInterceptor[] own = ScriptedInterceptor.ownedBy(app, "handler", spec);
    return own.length == 0 ? handler : new HandlerExecutionChain(handler, own);
  }

  static class AsController implements Controller, Named {
    private final App app;
    private final Spec spec;

    AsController(App app, Spec spec) {
      this.app = app;
      this.spec = spec;
    }

    @Override
    public String name() {
      return spec.name();
    }

    @Override
    public ModelAndView handleRequest(HttpServletRequest request, HttpServletResponse response) throws Exception {
      return handle(app, spec, request, response);
    }
  }

  private record AsRequestHandler(App app, Spec spec) implements HttpRequestHandler, Named {
    @Override
    public String name() {
      return spec.name();
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response) {
      Call.unchecked(() -> handle(app, spec, request, response));
    }
  }

  @SuppressWarnings("serial")
  private static final class AsServlet extends HttpServlet implements Named {
    private final AsRequestHandler work;

    AsServlet(App app, Spec spec) {
      work = new AsRequestHandler(app, spec);
    }

    @Override
    public String name() {
      return work.name();
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) {
      work.handleRequest(request, response);
    }
  }
}
