package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletResponse;

/** What a script does straight on the response. */
final class Responses implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .effect(Actions.STATUS, (call, action) -> call.response.setStatus(action.code()))
        .effect(Actions.HEADER, (call, action) -> call.response.setHeader(action.name(), action.value()))
        .observation(What.COMMITTED, (call, name) -> call.response.isCommitted());
    translation.onMvc()
        .effect(Actions.WRITE, (call, action) -> call.write(action.text()))
        .effect(Actions.FLUSH, (call, action) -> call.response.flushBuffer())
        .effect(Actions.SEND_ERROR, (call, action) -> call.response.sendError(action.code()))
        .effect(Actions.REDIRECT,
            (call, action) -> call.response.sendRedirect(call.request.getContextPath() + action.path()));
    translation.spelling(HttpServletResponse.class, (app, response) -> "response");
  }
}
