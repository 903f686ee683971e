package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.AsyncInterceptor;
import dispatchtck.helper.Definition.Executor;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Definition.Task;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Inexpressible;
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
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Tasks, deferred results and futures, their interceptors, and the executor that runs tasks. */
final class AsyncWork implements Concept {
  private static final ThreadLocal<String> EXECUTOR = new ThreadLocal<>();
  private static final Call.Slot<Boolean> ACCEPTED = new Call.Slot<>();

  @Override
  public void define(Translation translation) {
    translation.onMvc()
        .result(Result.of(Actions.TASK, AsyncWork::task)).with(Definition.TASKS, Task.TIMEOUT, Task.TIMEOUT_RESULT)
        .result(Result.of(Actions.DEFERRED, AsyncWork::deferred)).with(Definition.DeferredResult.FUTURE)
        .with(Definition.DEFERRED_RESULTS, Definition.DeferredResult.TIMEOUT, Definition.DeferredResult.TIMEOUT_RESULT)
        .effect(Actions.COMPLETE, (call, action) -> call.with(ACCEPTED, complete(call, action)))
        .observation(What.ACCEPTED, (call, name) -> call.get(ACCEPTED))
        .observation(What.EXECUTOR, (call, name) -> EXECUTOR.get());
    // An async result may be a body, so all are declared as bodies; a view then travels as a ModelAndView.
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, draft) ->
        Script.returns(app, spec, Actions.TASK, Actions.DEFERRED) ? draft.marked(Mark.of(ResponseBody.class)) : draft);

    translation.plain().onMvc()
        .list(Definition.ASYNC_INTERCEPTORS, RequestMappingHandlerAdapter.class, AsyncWork::setInterceptors)
        .with(AsyncInterceptor.BEFORE_CONCURRENT_HANDLING, AsyncInterceptor.PRE_PROCESS, AsyncInterceptor.POST_PROCESS,
            AsyncInterceptor.HANDLE_TIMEOUT, AsyncInterceptor.AFTER_COMPLETION)
        .list(Definition.EXECUTORS, RequestMappingHandlerAdapter.class,
            (app, adapter) -> executor(app).ifPresent(adapter::setTaskExecutor))
        .with(Executor.EXECUTE, Executor.AFTER_TASK);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void configureAsyncSupport(AsyncSupportConfigurer support) {
        interceptors(app)
            .forEach(each -> support.registerCallableInterceptors(each).registerDeferredResultInterceptors(each));
        executor(app).ifPresent(support::setTaskExecutor);
      }
    });
    translation.property(Settings.ASYNC_TIMEOUT, "spring.mvc.async.request-timeout").onMvc()
        .setting(Settings.ASYNC_TIMEOUT, RequestMappingHandlerAdapter.class,
            RequestMappingHandlerAdapter::setAsyncRequestTimeout);
    translation.errorKind(ErrorKind.ASYNC_TIMEOUT, AsyncRequestTimeoutException.class);
  }

  /** An error is a result like any other here. */
  private static Object resultOf(Call call, Spec action) {
    if (Actions.VIEW.is(action)) {
      return Unchecked.call(() -> Script.modelAndViewOf(call, action));
    }
    return Actions.THROW.of(action).<Object>map(thrown -> ErrorTypes.of(call.app).create(call.app, thrown.error()))
        .orElseGet(() -> Script.valueOf(call, action));
  }

  private static Object task(Call handler, Actions.Task action) {
    Task spec = handler.app.find(Definition::tasks, action.name()).orElseThrow();
    Call call = handler.apart(spec);
    Callable<Object> work = () -> {
      call.app.trace.workStarted();
      try {
        return resultOf(call, Script.runAs(call, "run", spec.script()));
      } finally {
        call.app.trace.workEnded();
      }
    };
    if (spec.timeout().isEmpty() && spec.timeoutResult().isEmpty()) {
      return work;
    }
    WebAsyncTask<Object> task =
        spec.timeout().map(timeout -> new WebAsyncTask<>(timeout, work)).orElseGet(() -> new WebAsyncTask<>(work));
    spec.timeoutResult().ifPresent(result -> task.onTimeout(() -> resultOf(call, result)));
    return task;
  }

  /** A derived future fails with the error in a wrapper, as most futures of an application do. */
  private static Object deferred(Call call, Actions.Deferred action) {
    Definition.DeferredResult spec = call.app.find(Definition::deferredResults, action.name()).orElseThrow();
    if (!spec.future()) {
      return deferredResult(call, spec);
    }
    CompletableFuture<Object> derived = future(call.app, spec).thenApply(value -> value);
    return spec.reactive() ? Publishers.mono(derived) : derived;
  }

  private static CompletableFuture<Object> future(App app, Definition.DeferredResult spec) {
    if (spec.timeout().isPresent() || spec.timeoutResult().isPresent()) {
      throw new Inexpressible("A future has no timing of its own.");
    }
    return app.state(spec, CompletableFuture::new);
  }

  private static DeferredResult<Object> deferredResult(Call call, Definition.DeferredResult spec) {
    Long timeout = spec.timeout().orElse(null);
    return call.app.state(spec, () -> spec.timeoutResult()
        .map(result -> new DeferredResult<>(timeout, resultOf(call, result)))
        .orElseGet(() -> new DeferredResult<>(timeout)));
  }

  private static boolean complete(Call call, Actions.Complete action) {
    Object value = resultOf(call, action.result());
    Definition.DeferredResult spec = call.app.find(Definition::deferredResults, action.name()).orElseThrow();
    if (spec.future()) {
      CompletableFuture<Object> future = future(call.app, spec);
      return value instanceof Throwable error ? future.completeExceptionally(error) : future.complete(value);
    }
    DeferredResult<Object> deferred = deferredResult(call, spec);
    return value instanceof Throwable ? deferred.setErrorResult(value) : deferred.setResult(value);
  }

  private static List<ScriptedAsyncInterceptor> interceptors(App app) {
    return app.each(Definition::asyncInterceptors,
        (same, spec) -> new ScriptedAsyncInterceptor(app, spec, AsyncWork::resultOf));
  }

  private static void setInterceptors(App app, RequestMappingHandlerAdapter adapter) {
    adapter.setCallableInterceptors(List.copyOf(interceptors(app)));
    adapter.setDeferredResultInterceptors(List.copyOf(interceptors(app)));
  }

  private static Optional<SimpleAsyncTaskExecutor> executor(App app) {
    return app.definition.executors().stream().findFirst().map(spec -> executor(app, spec));
  }

  @SuppressWarnings("serial")
  private static SimpleAsyncTaskExecutor executor(App app, Executor spec) {
    return new SimpleAsyncTaskExecutor() {
      @Override
      protected void doExecute(Runnable task) {
        Call call = Call.during(app, spec);
        Script.runUnchecked(call, Executor.EXECUTE);
        app.trace.workStarted();
        super.doExecute(() -> {
          EXECUTOR.set(spec.name());
          try {
            task.run();
            Script.runUnchecked(call.apart(spec), Executor.AFTER_TASK);
          } finally {
            app.trace.workEnded();
          }
        });
      }
    };
  }
}
