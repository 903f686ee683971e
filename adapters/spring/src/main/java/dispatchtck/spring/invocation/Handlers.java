package dispatchtck.spring.invocation;

import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Kind;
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
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.Controller;

/**
 * Handlers: a controller's methods, and the kinds that are beans of their own. Other concepts may refine the Signature
 * of a method, the Controller of that kind, and then the Object of any kind.
 */
final class Handlers implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().beans(Definition.HANDLERS, Beans.Stage.HANDLERS, Handlers::registerBeans)
        .with(Handler.CONTROLLER, Handler.RESPONSE_STATUS, Handler.ResponseStatus.REASON);
    translation.onMvc().with(Kind.CONTROLLER, Kind.REQUEST_HANDLER, Kind.SERVLET, Kind.CUSTOM, Handler.CREATE);
    translation.provide(ControllerMethod.Source.class, app -> app.definition.handlers().stream()
        .filter(spec -> Kind.of(spec).isEmpty()).map(spec -> method(app, spec)).toList());
    // The capability of the field `private`.
    translation.onMvcAndWebFlux().with(Capabilities.JVM);
  }

  private static ControllerMethod method(App app, Handler spec) {
    Signature signature = ScriptedMethod.signature(app, spec, spec.responseStatus())
        .marked(Mark.of(RequestMapping.class).with("path", spec.paths()));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_CONTROLLER,
        spec.private_() ? signature.madePrivate() : signature, call -> ScriptedMethod.run(call, spec));
  }

  private static void registerBeans(App app, Beans beans) {
    for (Handler spec : app.definition.handlers()) {
      if (Kind.of(spec).isPresent()) {
        beans.define(spec.name(), Object.class, () -> create(app, spec, Kind.of(spec).get())).setLazyInit(true);
        if (spec.mapping().isEmpty()) {
          spec.paths().forEach(path -> beans.registry().registerAlias(spec.name(), path));
        }
      }
    }
  }

  private static Object create(App app, Handler spec, Kind kind) {
    Script.runUnchecked(Call.during(app, spec), Handler.CREATE);
    return Refinement.apply(app, spec, Object.class, switch (kind) {
      case CONTROLLER -> Refinement.apply(app, spec, Controller.class, new AsController(app, spec));
      case REQUEST_HANDLER -> new AsRequestHandler(app, spec);
      case SERVLET -> new AsServlet(app, spec);
      case CUSTOM -> (Named) spec::name;
    });
  }

  private abstract static class Scripted implements Named {
    private final App app;
    private final Handler spec;

    Scripted(App app, Handler spec) {
      this.app = app;
      this.spec = spec;
    }

    @Override
    public String name() {
      return spec.name();
    }

    ModelAndView handle(HttpServletRequest request, HttpServletResponse response) {
      return Unchecked.call(() -> Script.handle(new Call(app, spec, request, response), spec.script()));
    }
  }

  private static final class AsController extends Scripted implements Controller {
    AsController(App app, Handler spec) {
      super(app, spec);
    }

    @Override
    public ModelAndView handleRequest(HttpServletRequest request, HttpServletResponse response) {
      return handle(request, response);
    }
  }

  private static final class AsRequestHandler extends Scripted implements HttpRequestHandler {
    AsRequestHandler(App app, Handler spec) {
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

    AsServlet(App app, Handler spec) {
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
