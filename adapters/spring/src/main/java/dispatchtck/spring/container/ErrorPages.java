package dispatchtck.spring.container;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.RequestDispatcher;

/** The paths to which the container dispatches errors, and what it tells them. */
final class ErrorPages implements Concept {
  @Override
  public void define(Translation translation) {
    translation.list("errorPages", Deployment.class, ErrorPages::register).with("status");
    translation.observation("errorAttribute", (call, name) -> call.request.getAttribute(switch (name) {
      case "status" -> RequestDispatcher.ERROR_STATUS_CODE;
      case "path" -> RequestDispatcher.ERROR_REQUEST_URI;
      default -> RequestDispatcher.ERROR_EXCEPTION;
    }));
  }

  private static void register(App app, Deployment deployment) {
    for (Spec page : app.definition.specs("errorPages")) {
      deployment.errorPages.add(new Deployment.ErrorPage(page.text("path"), page.integer("status", 0)));
    }
  }
}
