package dispatchtck.spring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.security.Principal;
import java.util.Locale;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.MultipartFilter;

/** A servlet filter of the definition. */
@SuppressWarnings("serial")
final class ScriptedFilter extends HttpFilter {
  private final App app;
  private final Spec spec;

  ScriptedFilter(App app, Spec spec) {
    this.app = app;
    this.spec = spec;
  }

  @Override
  protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RequestAttributes outerContext = RequestContextHolder.getRequestAttributes();
    LocaleContext outerLocale = LocaleContextHolder.getLocaleContext();
    spec.ifText("binds", kind -> RequestContextHolder.setRequestAttributes(context(kind, request, response)));
    spec.ifText("locale", tag -> LocaleContextHolder.setLocale(Locale.forLanguageTag(tag)));
    try {
      runAround(request, response, chain);
    } finally {
      spec.ifText("binds", kind -> RequestContextHolder.setRequestAttributes(outerContext));
      spec.ifText("locale", tag -> LocaleContextHolder.setLocaleContext(outerLocale));
    }
  }

  private void runAround(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Call call = new Call(app, spec, request, response);
    Spec returned = call.runUnchecked("before");
    Script.writeIfBody(call, returned);
    if (returned != null && returned.is("do", "refuse")) {
      return;
    }
    try {
      passOn(spec.has("user") ? signedIn(request) : request, response, chain);
    } catch (IOException | ServletException | RuntimeException | Error error) {
      call.withError(error).runUnchecked("after");
      throw error;
    }
    Script.writeIfBody(call, call.runUnchecked("after"));
  }

  private void passOn(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!spec.has("multipartResolver")) {
      chain.doFilter(request, response);
      return;
    }
    new MultipartFilter() {
      @Override
      protected MultipartResolver lookupMultipartResolver() {
        return app.registry.getBean(spec.text("multipartResolver"), MultipartResolver.class);
      }
    }.doFilter(request, response, chain);
  }

  private HttpServletRequest signedIn(HttpServletRequest request) {
    return new HttpServletRequestWrapper(request) {
      @Override
      public Principal getUserPrincipal() {
        return () -> spec.text("user");
      }
    };
  }

  private RequestAttributes context(String kind, HttpServletRequest request, HttpServletResponse response) {
    class Ordinary extends ServletRequestAttributes implements Named {
      Ordinary() {
        super(request, response);
      }

      @Override
      public String name() {
        return spec.name();
      }
    }
    Ordinary ordinary = new Ordinary();
    if (kind.equals("ordinary")) {
      return ordinary;
    }
    Class<?>[] interfaces = {RequestAttributes.class, Named.class};
    return (RequestAttributes) Proxy.newProxyInstance(
        Named.class.getClassLoader(), interfaces, (self, method, arguments) -> method.invoke(ordinary, arguments));
  }
}
