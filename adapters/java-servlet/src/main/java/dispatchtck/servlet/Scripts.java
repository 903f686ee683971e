package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Actions.SetAttribute;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Unchecked;
import java.nio.charset.StandardCharsets;

/** The actions and observations that the helper carries out, by what a handler needs for them. */
final class Scripts {
  private Scripts() {}

  static ScriptRunner<Call> forAnyFramework() {
    return new ScriptRunner<Call>()
        .on(Actions.THROW, (call, action) -> Unchecked.raise(call.errors().create(action.error())))
        .on(Actions.WAIT, (call, action) -> call.recorder().trace().await(action.signal()));
  }

  static void addThoseOnArguments(From source, ScriptRunner<Call> scripts) {
    scripts.observation(What.ARGUMENT, (call, name) -> ArgumentTypes.noted(call.arguments.get(name)));
    if (source == From.PATH) {
      scripts.observation(What.PATH_VARIABLES, (call, name) -> ArgumentTypes.noted(call.pathVariables));
    }
  }

  static void addThoseThatUse(Class<?> servletType, ScriptRunner<Call> scripts) {
    addThoseOnArguments(From.UNMARKED, scripts);
    if (servletType == ServletApi.REQUEST) {
      addThoseOnRequests(scripts);
    } else if (servletType == ServletApi.RESPONSE) {
      addThoseOnResponses(scripts);
    }
  }

  static void addThoseOnModels(ScriptRunner<Call> scripts) {
    scripts.on(Actions.SET_ATTRIBUTE, Scripts::setAttribute).observation(What.MODEL_ATTRIBUTE,
        (call, name) -> call.model().map(model -> ArgumentTypes.noted(model.get(name))).orElse(null));
  }

  private static void addThoseOnRequests(ScriptRunner<Call> scripts) {
    scripts.on(Actions.SET_ATTRIBUTE, Scripts::setAttribute)
        .on(Actions.REMOVE_ATTRIBUTE, (call, action) -> call.request().removeAttribute(action.name()))
        .observation(What.ATTRIBUTE, (call, name) -> ArgumentTypes.noted(call.request().getAttribute(name)))
        .observation(What.METHOD, (call, name) -> call.request().getMethod())
        .observation(What.PATH, (call, name) -> call.request().getRequestURI())
        .observation(What.URL, (call, name) -> call.request().getRequestURL().toString())
        .observation(What.HEADER, (call, name) -> call.request().getHeader(name))
        .observation(What.PARAMETER, (call, name) -> ArgumentTypes.noted(call.request().getParameterValues(name)))
        .observation(What.REQUEST_BODY,
            (call, name) -> new String(call.request().getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  private static void addThoseOnResponses(ScriptRunner<Call> scripts) {
    scripts.on(Actions.STATUS, (call, action) -> call.response().setStatus(action.code()))
        .on(Actions.HEADER, (call, action) -> call.response().setHeader(action.name(), action.value()))
        .on(Actions.WRITE, (call, action) -> call.write(action.text()))
        .on(Actions.FLUSH, (call, action) -> call.response().flushBuffer())
        .on(Actions.SEND_ERROR, (call, action) -> call.response().sendError(action.code()))
        .on(Actions.REDIRECT,
            (call, action) -> call.response().sendRedirect(call.request().getContextPath() + action.path()))
        .observation(What.COMMITTED, (call, name) -> call.response().isCommitted());
  }

  private static void setAttribute(Call call, SetAttribute action) {
    if (SetAttribute.Scope.MODEL.isIn(action)) {
      call.model().ifPresent(model -> model.put(action.name(), action.value()));
    } else {
      call.request().setAttribute(action.name(), action.value());
    }
  }
}
