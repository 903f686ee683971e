package dispatchtck.spring.container;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.RequestDispatcher;

/** The paths to which the container dispatches errors, and what it tells them. */
final class ErrorPages implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().list(Definition.ERROR_PAGES, Deployment.class, ErrorPages::register)
        .with(Definition.ErrorPage.STATUS);
    translation.onMvc().observation(What.ERROR_ATTRIBUTE, (call, name) -> call.request.getAttribute(switch (name) {
      case "status" -> RequestDispatcher.ERROR_STATUS_CODE;
      case "path" -> RequestDispatcher.ERROR_REQUEST_URI;
      default -> RequestDispatcher.ERROR_EXCEPTION;
    }));
  }

  private static void register(App app, Deployment deployment) {
    for (Definition.ErrorPage page : app.definition.errorPages()) {
      deployment.errorPages.add(new Deployment.ErrorPage(page.path(), page.status().orElse(0)));
    }
  }
}
