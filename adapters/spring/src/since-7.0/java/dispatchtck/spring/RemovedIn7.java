package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What Spring 7 removed, for the versions that lack it. */
final class RemovedIn7 {
  static final Set<String> LACKING = Set.of("handlers.lastModified", "observe.theme", "themeResolvers",
      "themeResolvers.registry.parent", "themeResolvers.registry.refreshed",
      "settings.throwExceptionIfNoHandlerFound", "settings.ignoreDefaultModelOnRedirect");

  private RemovedIn7() {}

  abstract static class AdapterWithoutTimes implements HandlerAdapter {}

  static void configure(DispatcherServlet dispatcher, Spec settings) {
    refuseSetting(settings, "throwExceptionIfNoHandlerFound");
  }

  static void configure(RequestMappingHandlerAdapter adapter, Spec settings) {
    refuseSetting(settings, "ignoreDefaultModelOnRedirect");
  }

  static Object lastModifiedController(App app, Spec spec) {
    throw removed("LastModified");
  }

  static Object themeResolver(Spec spec) {
    throw removed("themes");
  }

  static String themeName(HttpServletRequest request) {
    throw removed("themes");
  }

  static Object exposedThemeObject(HttpServletRequest request, String name) {
    return null;
  }

  private static void refuseSetting(Spec settings, String name) {
    if (settings.has(name)) {
      throw removed(name);
    }
  }

  private static Inexpressible removed(String what) {
    return new Inexpressible("Spring 7 removed " + what + ".");
  }
}
