package dispatchtck.spring;

import java.util.concurrent.Callable;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;

/** Tasks, deferred results, and the executor that runs tasks. */
final class AsyncWork {
  private static final ThreadLocal<String> EXECUTOR = new ThreadLocal<>();

  private AsyncWork() {}

  static String currentExecutor() {
    return EXECUTOR.get();
  }

  static Object task(Call handler, String name) {
    Spec spec = handler.app.definition.get("tasks", name);
    Call call = handler.apart(spec);
    Callable<Object> work = () -> {
      call.app.trace.workStarted();
      try {
        return ReturnValues.ofAsyncWork(call, call.runAs("run", "script"));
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
      task.onTimeout(() -> ReturnValues.ofAsyncWork(call, spec.spec("timeoutResult")));
    }
    return task;
  }

  static DeferredResult<Object> deferredResult(Call call, String name) {
    Spec spec = call.app.definition.get("deferredResults", name);
    Long timeout = spec.has("timeout") ? Long.valueOf(spec.integer("timeout")) : null;
    return call.app.deferredResults.computeIfAbsent(name, unused -> spec.has("timeoutResult")
        ? new DeferredResult<>(timeout, ReturnValues.ofAsyncWork(call, spec.spec("timeoutResult")))
        : new DeferredResult<>(timeout));
  }

  static boolean complete(Call call, String name, Spec result) {
    Object value = ReturnValues.ofAsyncWork(call, result);
    DeferredResult<Object> deferred = deferredResult(call, name);
    return value instanceof Throwable ? deferred.setErrorResult(value) : deferred.setResult(value);
  }

  static void runOnChildThread(Call parent, String name) throws InterruptedException {
    Call call = parent.apart(parent.app.definition.get("tasks", name));
    Thread child = new Thread(() -> Call.unchecked(() -> call.runAs("run", "script")));
    child.start();
    child.join();
  }

  @SuppressWarnings("serial")
  static SimpleAsyncTaskExecutor executor(App app, Spec spec) {
    return new SimpleAsyncTaskExecutor() {
      @Override
      protected void doExecute(Runnable task) {
        Call call = Call.during(app, spec);
        call.runUnchecked("execute");
        app.trace.workStarted();
        super.doExecute(() -> {
          EXECUTOR.set(spec.name());
          try {
            task.run();
            call.apart(spec).runUnchecked("afterTask");
          } finally {
            app.trace.workEnded();
          }
        });
      }
    };
  }
}
