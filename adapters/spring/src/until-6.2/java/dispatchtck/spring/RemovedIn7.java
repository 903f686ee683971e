package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.mvc.LastModified;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.theme.FixedThemeResolver;

/** What Spring 7 removed, for the versions that still have it. */
@SuppressWarnings({"deprecation", "removal"})
final class RemovedIn7 {
  static final Set<String> LACKING = Set.of();

  private RemovedIn7() {}

  abstract static class AdapterWithoutTimes implements HandlerAdapter {
    @Override
    public long getLastModified(HttpServletRequest request, Object handler) {
      return -1;
    }
  }

  static void configure(DispatcherServlet dispatcher, Spec settings) {
    settings.ifFlag("throwExceptionIfNoHandlerFound", dispatcher::setThrowExceptionIfNoHandlerFound);
  }

  static void configure(RequestMappingHandlerAdapter adapter, Spec settings) {
    settings.ifFlag("ignoreDefaultModelOnRedirect", adapter::setIgnoreDefaultModelOnRedirect);
  }

  static Object lastModifiedController(App app, Spec spec) {
    class Timed extends OtherHandlers.AsController implements LastModified {
      Timed() {
        super(app, spec);
      }

      @Override
      public long getLastModified(HttpServletRequest request) {
        return OtherHandlers.lastModified(app, spec, request);
      }
    }
    return new Timed();
  }

  static Object themeResolver(Spec spec) {
    FixedThemeResolver resolver = new FixedThemeResolver();
    resolver.setDefaultThemeName(spec.text("theme"));
    return resolver;
  }

  static String themeName(HttpServletRequest request) {
    return RequestContextUtils.getThemeResolver(request).resolveThemeName(request);
  }

  static Object exposedThemeObject(HttpServletRequest request, String name) {
    return name.equals("themeSource")
        ? RequestContextUtils.getThemeSource(request)
        : RequestContextUtils.getThemeResolver(request);
  }
}
