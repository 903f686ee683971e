package dispatchtck.spring;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.InvocationHandler;

/** The superclass of a definition's plain servlets. Each declares its own doXxx methods, as Allow depends on them. */
@SuppressWarnings("serial")
public class PlainServlet extends HttpServlet {
  private App app;
  private Spec spec;

  public PlainServlet() {
    // Generated subclasses, in another package, call this.
  }

  static PlainServlet of(App app, Spec spec) {
    var servlet = (PlainServlet) GeneratedClass.servlet(PlainServlet.class, spec.texts("methods"))
        .instantiate(methodBody(app, spec));
    servlet.app = app;
    servlet.spec = spec;
    return servlet;
  }

  /** The body of a generated doXxx method. */
  static InvocationHandler methodBody(App app, Spec spec) {
    return (self, method, arguments) -> {
      OtherHandlers.handle(app, spec, (HttpServletRequest) arguments[0], (HttpServletResponse) arguments[1]);
      return null;
    };
  }

  @Override
  protected long getLastModified(HttpServletRequest request) {
    return spec.has("lastModified") ? OtherHandlers.lastModified(app, spec, request) : super.getLastModified(request);
  }
}
