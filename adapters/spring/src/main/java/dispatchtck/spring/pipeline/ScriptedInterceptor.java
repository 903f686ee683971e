package dispatchtck.spring.pipeline;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Interceptor;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Script;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** An interceptor that is not aware of async handling. */
class ScriptedInterceptor implements HandlerInterceptor {
  private final App app;
  private final Interceptor spec;

  ScriptedInterceptor(App app, Interceptor spec) {
    this.app = app;
    this.spec = spec;
  }

  Call call(HttpServletRequest request, HttpServletResponse response, Object handler) {
    return new Call(app, spec, request, response).withHandler(handler);
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    return !Actions.REFUSE.is(Script.respond(call(request, response, handler), Interceptor.PRE_HANDLE));
  }

  @Override
  public void postHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView modelAndView)
      throws Exception {
    Call call = call(request, response, handler);
    call.modelAndView = modelAndView;
    call.model = modelAndView == null ? null : modelAndView.getModel();
    Optional<Actions.View> view = Actions.VIEW.of(Script.respond(call, Interceptor.POST_HANDLE));
    if (view.isPresent() && modelAndView != null) {
      modelAndView.setViewName(view.get().name());
    }
  }

  @Override
  public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler, Exception error)
      throws Exception {
    Script.respond(call(request, response, handler).withError(error), Interceptor.AFTER_COMPLETION);
  }

  static final class AsyncAware extends ScriptedInterceptor implements AsyncHandlerInterceptor {
    AsyncAware(App app, Interceptor spec) {
      super(app, spec);
    }

    @Override
    public void afterConcurrentHandlingStarted(HttpServletRequest request, HttpServletResponse response, Object handler)
        throws Exception {
      Script.run(call(request, response, handler), Interceptor.AFTER_CONCURRENT_HANDLING_STARTED);
    }
  }
}
