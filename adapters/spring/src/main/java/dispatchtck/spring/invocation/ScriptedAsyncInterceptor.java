package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.AsyncInterceptor;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Script;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.DeferredResultProcessingInterceptor;

/** One async interceptor of the definition, under both of Spring's interfaces. */
record ScriptedAsyncInterceptor(App app, AsyncInterceptor spec, BiFunction<Call, Spec, Object> resultOf)
    implements CallableProcessingInterceptor, DeferredResultProcessingInterceptor {

  /** A late task's postProcess comes when the request can no longer be read, so its number is taken at the start. */
  private Call call(NativeWebRequest request) {
    Map<NativeWebRequest, Call> origins =
        app.state(ScriptedAsyncInterceptor.class, () -> Collections.synchronizedMap(new IdentityHashMap<>()));
    return origins.computeIfAbsent(request, unused -> Call.during(app, spec)).apart(spec);
  }

  private void postProcess(NativeWebRequest request, Object result) throws Exception {
    Throwable error = result instanceof Throwable cause ? cause : null;
    Script.run(call(request).withError(error), AsyncInterceptor.POST_PROCESS);
  }

  private Optional<Object> timeoutResult(NativeWebRequest request) throws Exception {
    Call call = call(request);
    return Optional.ofNullable(resultOf.apply(call, Script.run(call, AsyncInterceptor.HANDLE_TIMEOUT)));
  }

  @Override
  public <T> void beforeConcurrentHandling(NativeWebRequest request, Callable<T> task) throws Exception {
    Script.run(call(request), AsyncInterceptor.BEFORE_CONCURRENT_HANDLING);
  }

  @Override
  public <T> void beforeConcurrentHandling(NativeWebRequest request, DeferredResult<T> deferred) throws Exception {
    Script.run(call(request), AsyncInterceptor.BEFORE_CONCURRENT_HANDLING);
  }

  @Override
  public <T> void preProcess(NativeWebRequest request, Callable<T> task) throws Exception {
    Script.run(call(request), AsyncInterceptor.PRE_PROCESS);
  }

  @Override
  public <T> void preProcess(NativeWebRequest request, DeferredResult<T> deferred) throws Exception {
    Script.run(call(request), AsyncInterceptor.PRE_PROCESS);
  }

  @Override
  public <T> void postProcess(NativeWebRequest request, Callable<T> task, Object result) throws Exception {
    postProcess(request, result);
  }

  @Override
  public <T> void postProcess(NativeWebRequest request, DeferredResult<T> deferred, Object result) throws Exception {
    postProcess(request, result);
  }

  @Override
  public <T> Object handleTimeout(NativeWebRequest request, Callable<T> task) throws Exception {
    return timeoutResult(request).orElse(RESULT_NONE);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> boolean handleTimeout(NativeWebRequest request, DeferredResult<T> deferred) throws Exception {
    Optional<Object> result = timeoutResult(request);
    result.ifPresent(value -> deferred.setResult((T) value));
    return result.isEmpty();
  }

  @Override
  public <T> void afterCompletion(NativeWebRequest request, Callable<T> task) throws Exception {
    Script.run(call(request), AsyncInterceptor.AFTER_COMPLETION);
  }

  @Override
  public <T> void afterCompletion(NativeWebRequest request, DeferredResult<T> deferred) throws Exception {
    Script.run(call(request), AsyncInterceptor.AFTER_COMPLETION);
  }
}
