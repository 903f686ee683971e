package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Named;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.Controller;

/**
 * Handlers: a controller's methods, and the kinds that are beans of their own. Other concepts may refine the Signature
 * of a method, the Controller of that kind, and then the Object of any kind.
 */
final class Handlers implements Concept {
  private static final Map<String, BiFunction<App, Spec, Object>> KINDS = Map.of(
      "controller", Handlers::controller,
      "requestHandler", AsRequestHandler::new,
      "servlet", AsServlet::new,
      "custom", (app, spec) -> (Named) spec::name);

  @Override
  public void define(Translation translation) {
    translation.beans("handlers", Beans.Stage.HANDLERS, Handlers::registerBeans)
        .withChoices("kind", KINDS.keySet()).with("create", "controller", "responseStatus", "responseStatus.reason");
    translation.provide(ControllerMethod.Source.class, app -> app.definition.specs("handlers").stream()
        .filter(spec -> !spec.has("kind")).map(spec -> method(app, spec)).toList());
    // The capability of the field `private`.
    translation.declare("jvm");
  }

  private static ControllerMethod method(App app, Spec spec) {
    Signature signature = ScriptedMethod.signature(app, "handlers", spec)
        .marked(Mark.of(RequestMapping.class).with("path", spec.texts("paths")));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_CONTROLLER,
        spec.flag("private") ? signature.madePrivate() : signature, ScriptedMethod::run);
  }

  private static void registerBeans(App app, Beans beans) {
    for (Spec spec : app.definition.specs("handlers")) {
      if (spec.has("kind")) {
        beans.define(spec.name(), Object.class, () -> create(app, spec)).setLazyInit(true);
        if (!spec.has("mapping")) {
          spec.texts("paths").forEach(path -> beans.registry().registerAlias(spec.name(), path));
        }
      }
    }
  }

  private static Object create(App app, Spec spec) {
    Script.runUnchecked(Call.during(app, spec), "create");
    return Refinement.apply(app, "handlers", spec, Object.class, KINDS.get(spec.text("kind")).apply(app, spec));
  }

  private static Controller controller(App app, Spec spec) {
    return Refinement.apply(app, "handlers", spec, Controller.class, new AsController(app, spec));
  }

  private abstract static class Scripted implements Named {
    private final App app;
    private final Spec spec;

    Scripted(App app, Spec spec) {
      this.app = app;
      this.spec = spec;
    }

    @Override
    public String name() {
      return spec.name();
    }

    ModelAndView handle(HttpServletRequest request, HttpServletResponse response) {
      return Unchecked.call(() -> Script.handle(new Call(app, spec, request, response)));
    }
  }

  private static final class AsController extends Scripted implements Controller {
    AsController(App app, Spec spec) {
      super(app, spec);
    }

    @Override
    public ModelAndView handleRequest(HttpServletRequest request, HttpServletResponse response) {
      return handle(request, response);
    }
  }

  private static final class AsRequestHandler extends Scripted implements HttpRequestHandler {
    AsRequestHandler(App app, Spec spec) {
      super(app, spec);
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response) {
      handle(request, response);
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
