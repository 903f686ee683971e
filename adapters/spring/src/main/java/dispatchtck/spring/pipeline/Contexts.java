package dispatchtck.spring.pipeline;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Actions.OnDestroy.On;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Component;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Named;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;

/** The request context that is bound to the current thread. */
final class Contexts implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc()
        .setting(Settings.THREAD_CONTEXT_INHERITABLE, DispatcherServlet.class,
            DispatcherServlet::setThreadContextInheritable)
        .effect(Actions.ON_DESTROY, Contexts::onDestroy).with(On.CONTEXT, On.HANDLER)
        .effect(Actions.SPAWN, Contexts::runOnChildThread)
        .effect(Actions.KEEP_CONTEXT,
            (call, action) -> kept(call).set(RequestContextHolder.currentRequestAttributes()))
        .observation(What.KEPT_ATTRIBUTE,
            (call, name) -> kept(call).get().getAttribute(name, RequestAttributes.SCOPE_REQUEST))
        .observation(What.CONTEXT_OWNER,
            ifBound((context, name) -> context instanceof Named bound ? bound.name() : "dispatcher"))
        .observation(What.CONTEXT_REQUEST_PATH,
            ifBound((context, name) -> ((ServletRequestAttributes) context).getRequest().getRequestURI()))
        .observation(What.CONTEXT_STATUS,
            ifBound((context, name) -> ((ServletRequestAttributes) context).getResponse().getStatus()))
        .observation(What.CONTEXT_ATTRIBUTE,
            ifBound((context, name) -> context.getAttribute(name, RequestAttributes.SCOPE_REQUEST)))
        .observation(What.CONTEXT_SESSION_ATTRIBUTE,
            ifBound((context, name) -> context.getAttribute(name, RequestAttributes.SCOPE_SESSION)));
  }

  private static ScriptRunner.Observation<Call> ifBound(BiFunction<RequestAttributes, String, Object> read) {
    return (call, name) -> {
      RequestAttributes context = RequestContextHolder.getRequestAttributes();
      return context == null ? null : read.apply(context, name);
    };
  }

  private static AtomicReference<RequestAttributes> kept(Call call) {
    return call.app.state(Contexts.class, AtomicReference::new);
  }

  private static void onDestroy(Call call, Actions.OnDestroy action) {
    RequestAttributes context =
        On.HANDLER.isIn(action) ? call.webRequest : RequestContextHolder.currentRequestAttributes();
    Component actor = () -> Spec.named(action.name());
    context.registerDestructionCallback(
        action.name(), () -> Call.during(call.app, actor).record("destroy"), RequestAttributes.SCOPE_REQUEST);
  }

  private static void runOnChildThread(Call parent, Actions.Spawn action) throws InterruptedException {
    Definition.Task task = parent.app.find(Definition::tasks, action.name()).orElseThrow();
    Call call = parent.apart(task);
    Thread child = new Thread(() -> Unchecked.call(() -> Script.runAs(call, "run", task.script())));
    child.start();
    child.join();
  }
}
