package dispatchtck.spring.pipeline;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Script;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** An interceptor that is not aware of async handling. */
class ScriptedInterceptor implements HandlerInterceptor {
  private final App app;
  private final Spec spec;

  ScriptedInterceptor(App app, Spec spec) {
    this.app = app;
    this.spec = spec;
  }

  Call call(HttpServletRequest request, HttpServletResponse response, Object handler) {
    return new Call(app, spec, request, response).withHandler(handler);
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    Spec returned = Script.respond(call(request, response, handler), "preHandle");
    return returned == null || !returned.is("do", "refuse");
  }

  @Override
  public void postHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView modelAndView)
      throws Exception {
    Call call = call(request, response, handler);
    call.modelAndView = modelAndView;
    call.model = modelAndView == null ? null : modelAndView.getModel();
    Spec returned = Script.respond(call, "postHandle");
    if (returned != null && returned.is("do", "view") && modelAndView != null) {
      modelAndView.setViewName(returned.name());
    }
  }

  @Override
  public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler, Exception error)
      throws Exception {
    Script.respond(call(request, response, handler).withError(error), "afterCompletion");
  }

  static final class AsyncAware extends ScriptedInterceptor implements AsyncHandlerInterceptor {
    AsyncAware(App app, Spec spec) {
      super(app, spec);
    }

    @Override
    public void afterConcurrentHandlingStarted(HttpServletRequest request, HttpServletResponse response, Object handler)
        throws Exception {
      Script.run(call(request, response, handler), "afterConcurrentHandlingStarted");
    }
  }
}
