package dispatchtck.spring.container;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletResponse;

/** What a script does straight on the response. */
final class Responses implements Concept {
  @Override
  public void define(Translation translation) {
    translation.effect("status", (call, action) -> call.response.setStatus(action.integer("code")));
    translation.effect("header", (call, action) -> call.response.setHeader(action.name(), action.text("value")));
    translation.effect("write", (call, action) -> call.write(action.text("text")));
    translation.effect("flush", (call, action) -> call.response.flushBuffer());
    translation.effect("sendError", (call, action) -> call.response.sendError(action.integer("code")));
    translation.effect("redirect",
        (call, action) -> call.response.sendRedirect(call.request.getContextPath() + action.text("path")));
    translation.observation("committed", (call, name) -> call.response.isCommitted());
    translation.spelling(HttpServletResponse.class, (app, response) -> "response");
  }
}
