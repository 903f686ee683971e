package dispatchtck.spring;

import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.ModelAndView;

/** The Java value for the action that ended a script. Spring decides what to do with it. */
final class ReturnValues {
  private ReturnValues() {}

  static Object ofMethod(Call call, Spec action) {
    if (action == null) {
      return null;
    }
    return switch (action.text("do")) {
      case "body" -> action.text("text");
      case "data" -> action.map("fields");
      case "view" -> action.has("status") || action.has("model") ? modelAndView(action) : action.name();
      case "viewObject" -> Views.view(call.app, action.name());
      case "model" -> action.map("entries");
      case "entity" -> entity(action);
      case "value" -> action.is("type", "receipt") ? new Receipt() : Integer.valueOf(42);
      case "task" -> AsyncWork.task(call, action.name());
      case "deferred" -> AsyncWork.deferredResult(call, action.name());
      default -> null;
    };
  }

  /** An error is a result like any other here. */
  static Object ofAsyncWork(Call call, Spec action) {
    if (action != null && action.is("do", "throw")) {
      return Call.unchecked(() -> ThrownErrors.create(call.app, action.text("error")));
    }
    return action != null && action.is("do", "view") ? modelAndView(action) : ofMethod(call, action);
  }

  /** For Spring's interfaces that return a ModelAndView, and so write a body themselves. */
  static ModelAndView ofInterface(Call call, Spec action) throws IOException {
    Script.writeIfBody(call, action);
    return switch (action == null ? "nothing" : action.text("do")) {
      case "view" -> modelAndView(action);
      case "viewObject" -> new ModelAndView(Views.view(call.app, action.name()));
      case "model" -> new ModelAndView().addAllObjects(action.map("entries"));
      case "handled" -> new ModelAndView();
      default -> null;
    };
  }

  private static ModelAndView modelAndView(Spec action) {
    ModelAndView result = new ModelAndView(action.name(), action.map("model"));
    action.ifInteger("status", code -> result.setStatus(HttpStatus.valueOf(code)));
    return result;
  }

  private static ResponseEntity<String> entity(Spec action) {
    ResponseEntity.BodyBuilder builder = ResponseEntity.status(action.integer("status"));
    action.map("headers").forEach(builder::header);
    return builder.body(action.text("text"));
  }
}
