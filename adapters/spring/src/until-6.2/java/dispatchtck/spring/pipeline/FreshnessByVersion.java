package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.ModificationTime;
import dispatchtck.spring.contracts.Named;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.BiFunction;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.Controller;
import org.springframework.web.servlet.mvc.LastModified;

/** LastModified, for the versions that still have it. */
@SuppressWarnings("deprecation")
final class FreshnessByVersion {
  private FreshnessByVersion() {}

  static void define(Translation translation, BiFunction<App, Spec, ModificationTime> timeOf) {
    translation.field("handlers", "lastModified", Controller.class,
        (app, spec, controller) -> new Timed(spec.name(), controller, timeOf.apply(app, spec)));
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
