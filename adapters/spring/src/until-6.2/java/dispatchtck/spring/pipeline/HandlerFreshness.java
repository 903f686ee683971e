package dispatchtck.spring.pipeline;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.ModificationTime;
import dispatchtck.spring.contracts.Named;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.Controller;
import org.springframework.web.servlet.mvc.LastModified;

/** LastModified, for the versions that still have it. */
@SuppressWarnings("deprecation")
final class HandlerFreshness implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().with(Definition.Handler.LAST_MODIFIED);
    translation.refine(Definition.Handler.class, Controller.class, (app, spec, controller) -> spec.lastModified()
        .<Controller>map(time -> new Timed(spec.name(), controller, Freshness.recorded(app, spec, time)))
        .orElse(controller));
  }

  private record Timed(String name, Controller controller, ModificationTime time)
      implements Controller, LastModified, Named {
    @Override
    public ModelAndView handleRequest(HttpServletRequest request, HttpServletResponse response) throws Exception {
      return controller.handleRequest(request, response);
    }

    @Override
    public long getLastModified(HttpServletRequest request) {
      return time.at(request);
    }
  }
}
