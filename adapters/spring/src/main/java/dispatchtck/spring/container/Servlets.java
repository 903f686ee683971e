package dispatchtck.spring.container;

import dispatchtck.helper.Capabilities;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.ModificationTime;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.ScriptedServlet;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;

/** Plain servlets beside the dispatcher. Other concepts may refine their ModificationTime. */
final class Servlets implements Concept {
  /** Public, as its generated subclasses are in another package. */
  @SuppressWarnings("serial")
  public static class PlainServlet extends HttpServlet {
    private ModificationTime time;

    @Override
    protected long getLastModified(HttpServletRequest request) {
      return time.at(request);
    }
  }

  @Override
  public void define(Translation translation) {
    translation.onContainers().list(Definition.SERVLETS, ServletContext.class, Servlets::register)
        .with(Capabilities.CONTEXT_PATH)
        .setting(Settings.ALLOW_TRACE, Deployment.class, (deployment, allowed) -> deployment.allowsTrace = allowed);
  }

  private static void register(App app, ServletContext context) {
    for (Definition.Servlet spec : app.definition.servlets()) {
      PlainServlet servlet = ScriptedServlet.extending(PlainServlet.class, app, spec, spec.methods());
      servlet.time = Refinement.apply(app, spec, ModificationTime.class, request -> -1);
      context.addServlet(spec.name(), servlet).addMapping(spec.path());
    }
  }
}
