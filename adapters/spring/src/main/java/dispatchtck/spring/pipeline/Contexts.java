package dispatchtck.spring.pipeline;

import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Named;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.function.BiFunction;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;

/** The request context that is bound to the current thread. */
final class Contexts implements Concept {
  private static final class Kept {
    volatile RequestAttributes context;
  }

  @Override
  public void define(Translation translation) {
    translation.flagSetting(
        "threadContextInheritable", DispatcherServlet.class, DispatcherServlet::setThreadContextInheritable);
    translation.effect("onDestroy", Contexts::onDestroy).withChoices("on", List.of("context", "handler"));
    translation.effect("spawn", Contexts::runOnChildThread);
    translation.effect(
        "keepContext", (call, action) -> kept(call).context = RequestContextHolder.currentRequestAttributes());
    translation.observation(
        "keptAttribute", (call, name) -> kept(call).context.getAttribute(name, RequestAttributes.SCOPE_REQUEST));
    translation.observation(
        "contextOwner", ifBound((context, name) -> context instanceof Named bound ? bound.name() : "dispatcher"));
    translation.observation("contextRequestPath",
        ifBound((context, name) -> ((ServletRequestAttributes) context).getRequest().getRequestURI()));
    translation.observation(
        "contextStatus", ifBound((context, name) -> ((ServletRequestAttributes) context).getResponse().getStatus()));
    translation.observation(
        "contextAttribute", ifBound((context, name) -> context.getAttribute(name, RequestAttributes.SCOPE_REQUEST)));
    translation.observation("contextSessionAttribute",
        ifBound((context, name) -> context.getAttribute(name, RequestAttributes.SCOPE_SESSION)));
  }

  private static ScriptRunner.Observation<Call> ifBound(BiFunction<RequestAttributes, String, Object> read) {
    return (call, name) -> {
      RequestAttributes context = RequestContextHolder.getRequestAttributes();
      return context == null ? null : read.apply(context, name);
    };
  }

  private static Kept kept(Call call) {
    return call.app.state(Kept.class, Kept::new);
  }

  private static void onDestroy(Call call, Spec action) {
    RequestAttributes context =
        action.is("on", "handler") ? call.webRequest : RequestContextHolder.currentRequestAttributes();
    context.registerDestructionCallback(
        action.name(), () -> Call.during(call.app, action).record("destroy"), RequestAttributes.SCOPE_REQUEST);
  }

  private static void runOnChildThread(Call parent, Spec action) throws InterruptedException {
    Call call = parent.apart(parent.app.definition.get("tasks", action.name()));
    Thread child = new Thread(() -> Unchecked.call(() -> Script.runAs(call, "run")));
    child.start();
    child.join();
  }
}
