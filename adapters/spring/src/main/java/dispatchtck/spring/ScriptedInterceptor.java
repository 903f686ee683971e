package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** An interceptor that is not aware of async handling. */
class ScriptedInterceptor implements HandlerInterceptor {
  private final App app;
  private final Spec spec;

  private ScriptedInterceptor(App app, Spec spec) {
    this.app = app;
    this.spec = spec;
  }

  static HandlerInterceptor of(App app, Spec spec) {
    return spec.has("afterConcurrentHandlingStarted") ? new AsyncAware(app, spec) : new ScriptedInterceptor(app, spec);
  }

  static MappedInterceptor mapped(App app, Spec spec) {
    return new MappedInterceptor(spec.array("includes"), spec.array("excludes"), of(app, spec));
  }

  /** The interceptors that belong to one mapping or one handler. */
  static HandlerInterceptor[] ownedBy(App app, String field, Spec owner) {
    return app.definition.specs("interceptors").stream()
        .filter(spec -> spec.is(field, owner.name()))
        .map(spec -> spec.has("includes") || spec.has("excludes") ? mapped(app, spec) : of(app, spec))
        .toArray(HandlerInterceptor[]::new);
  }

  Call call(HttpServletRequest request, HttpServletResponse response, Object handler) {
    return new Call(app, spec, request, response).withHandler(handler);
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    Call call = call(request, response, handler);
    Spec returned = call.run("preHandle");
    Script.writeIfBody(call, returned);
    return returned == null || !returned.is("do", "refuse");
  }

  @Override
  public void postHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView modelAndView)
      throws Exception {
    Call call = call(request, response, handler);
    call.modelAndView = modelAndView;
    call.model = modelAndView == null ? null : modelAndView.getModel();
    Spec returned = call.run("postHandle");
    Script.writeIfBody(call, returned);
    if (returned != null && returned.is("do", "view") && modelAndView != null) {
      modelAndView.setViewName(returned.name());
    }
  }

  @Override
  public void afterCompletion(HttpServletRequest request, HttpServletResponse response, Object handler, Exception error)
      throws Exception {
    Call call = call(request, response, handler).withError(error);
    Script.writeIfBody(call, call.run("afterCompletion"));
  }

  private static final class AsyncAware extends ScriptedInterceptor implements AsyncHandlerInterceptor {
    AsyncAware(App app, Spec spec) {
      super(app, spec);
    }

    @Override
    public void afterConcurrentHandlingStarted(HttpServletRequest request, HttpServletResponse response, Object handler)
        throws Exception {
      call(request, response, handler).run("afterConcurrentHandlingStarted");
    }
  }
}
