package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.ErrorTypes;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.ScriptedMethod;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Tasks and deferred results, their interceptors, and the executor that runs tasks. */
final class AsyncWork implements Concept {
  private static final ThreadLocal<String> EXECUTOR = new ThreadLocal<>();
  private static final Call.Slot<Boolean> ACCEPTED = new Call.Slot<>();

  private static final class DeferredResults {
    final Map<String, DeferredResult<Object>> byName = new ConcurrentHashMap<>();
  }

  @Override
  public void define(Translation translation) {
    translation.declare("tasks").with("timeout", "timeoutResult");
    translation.result("task", Result.of(AsyncWork::task));
    translation.declare("deferredResults").with("timeout", "timeoutResult");
    translation.result("deferred", Result.of(AsyncWork::deferredResult));
    // An async result may be a body, so all are declared as bodies; a view then travels as a ModelAndView.
    translation.refine(ScriptedMethod.ALL, Signature.class, (app, spec, method) ->
        Set.of("task", "deferred").contains(Script.returnVerb(app, spec))
            ? method.marked(Mark.of(ResponseBody.class)) : method);
    translation.effect("complete", (call, action) -> call.with(ACCEPTED, complete(call, action)));
    translation.observation("accepted", (call, name) -> call.get(ACCEPTED));

    translation.plain().list("asyncInterceptors", RequestMappingHandlerAdapter.class, AsyncWork::setInterceptors)
        .with("beforeConcurrentHandling", "preProcess", "postProcess", "handleTimeout", "afterCompletion");
    translation.plain().list("executors", RequestMappingHandlerAdapter.class,
        (app, adapter) -> executor(app).ifPresent(adapter::setTaskExecutor)).with("execute", "afterTask");
    translation.provide(Configurer.class, AsyncWork::configurer);
    translation.observation("executor", (call, name) -> EXECUTOR.get());
    translation.property("asyncTimeout", "spring.mvc.async.request-timeout").integerSetting(
        "asyncTimeout", RequestMappingHandlerAdapter.class, RequestMappingHandlerAdapter::setAsyncRequestTimeout);
    translation.errorKind("async-timeout", AsyncRequestTimeoutException.class);
  }

  /** An error is a result like any other here. */
  private static Object resultOf(Call call, Spec action) {
    return switch (action == null ? "nothing" : action.text("do")) {
      case "throw" -> ErrorTypes.of(call.app).create(call.app, action.text("error"));
      case "view" -> Unchecked.call(() -> Script.modelAndViewOf(call, action));
      default -> Script.valueOf(call, action);
    };
  }

  private static Object task(Call handler, Spec action) {
    Spec spec = handler.app.definition.get("tasks", action.name());
    Call call = handler.apart(spec);
    Callable<Object> work = () -> {
      call.app.trace.workStarted();
      try {
        return resultOf(call, Script.runAs(call, "run"));
      } finally {
        call.app.trace.workEnded();
      }
    };
    if (!spec.has("timeout") && !spec.has("timeoutResult")) {
      return work;
    }
    WebAsyncTask<Object> task =
        spec.has("timeout") ? new WebAsyncTask<>(spec.integer("timeout"), work) : new WebAsyncTask<>(work);
    if (spec.has("timeoutResult")) {
      task.onTimeout(() -> resultOf(call, spec.spec("timeoutResult")));
    }
    return task;
  }

  private static DeferredResult<Object> deferredResult(Call call, Spec action) {
    Spec spec = call.app.definition.get("deferredResults", action.name());
    Long timeout = spec.has("timeout") ? Long.valueOf(spec.integer("timeout")) : null;
    DeferredResults results = call.app.state(DeferredResults.class, DeferredResults::new);
    return results.byName.computeIfAbsent(spec.name(), unused -> spec.has("timeoutResult")
        ? new DeferredResult<>(timeout, resultOf(call, spec.spec("timeoutResult")))
        : new DeferredResult<>(timeout));
  }

  private static boolean complete(Call call, Spec action) {
    Object value = resultOf(call, action.spec("result"));
    DeferredResult<Object> deferred = deferredResult(call, action);
    return value instanceof Throwable ? deferred.setErrorResult(value) : deferred.setResult(value);
  }

  private static List<ScriptedAsyncInterceptor> interceptors(App app) {
    return app.each("asyncInterceptors", (same, spec) -> new ScriptedAsyncInterceptor(app, spec, AsyncWork::resultOf));
  }

  private static void setInterceptors(App app, RequestMappingHandlerAdapter adapter) {
    adapter.setCallableInterceptors(List.copyOf(interceptors(app)));
    adapter.setDeferredResultInterceptors(List.copyOf(interceptors(app)));
  }

  private static WebMvcConfigurer configurer(App app) {
    return new WebMvcConfigurer() {
      @Override
      public void configureAsyncSupport(AsyncSupportConfigurer support) {
        interceptors(app)
            .forEach(each -> support.registerCallableInterceptors(each).registerDeferredResultInterceptors(each));
        executor(app).ifPresent(support::setTaskExecutor);
      }
    };
  }

  private static Optional<SimpleAsyncTaskExecutor> executor(App app) {
    return app.definition.specs("executors").stream().findFirst().map(spec -> executor(app, spec));
  }

  @SuppressWarnings("serial")
  private static SimpleAsyncTaskExecutor executor(App app, Spec spec) {
    return new SimpleAsyncTaskExecutor() {
      @Override
      protected void doExecute(Runnable task) {
        Call call = Call.during(app, spec);
        Script.runUnchecked(call, "execute");
        app.trace.workStarted();
        super.doExecute(() -> {
          EXECUTOR.set(spec.name());
          try {
            task.run();
            Script.runUnchecked(call.apart(spec), "afterTask");
          } finally {
            app.trace.workEnded();
          }
        });
      }
    };
  }
}
