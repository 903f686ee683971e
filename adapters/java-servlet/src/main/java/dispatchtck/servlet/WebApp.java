package dispatchtck.servlet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.apache.catalina.Context;

/** How the framework is deployed: what an application's web.xml and files of configuration would say. */
public final class WebApp {
  /** Your own code, which runs before each application starts. */
  public interface Hook {
    void prepare(Context context) throws Exception;
  }

  final Map<String, String> parameters = new LinkedHashMap<>();
  final Map<String, String> contextParameters = new LinkedHashMap<>();
  final Map<Path, String> files = new LinkedHashMap<>();
  final List<Class<?>> listeners = new ArrayList<>();
  final List<String> sharedPackages = new ArrayList<>();
  final List<Hook> hooks = new ArrayList<>();
  String name;
  String version;
  String profile = "spring-6.2";
  String scannedPackage = "generated";
  String urlPattern = "/";
  Callable<?> servlet;
  Class<?> filter;
  boolean usesContextPath = true;

  WebApp() {}

  /** What reports call the framework. */
  public WebApp framework(String name, String version) {
    this.name = name;
    this.version = version;
    return this;
  }

  /** The version of Spring to be judged against, if not "spring-6.2". */
  public WebApp profile(String name) {
    profile = name;
    return this;
  }

  /** The package that the framework scans, if not "generated". The controllers are put there. */
  public WebApp scans(String packageName) {
    if (!SourceVersion.isName(packageName)) {
      throw Mistake.inCallersLine("\"" + packageName + "\" is no name of a package, such as \"app.web\".");
    }
    scannedPackage = packageName;
    return this;
  }

  public WebApp servlet(Class<?> type) {
    require(type, "Servlet");
    try {
      return servlet(type.getConstructor()::newInstance);
    } catch (NoSuchMethodException none) {
      throw Mistake.inCallersLine(type.getName() + " has no public constructor without parameters. Make it yourself, "
          + "as in web.servlet(() -> new " + type.getSimpleName() + "(...)).");
    }
  }

  /** For a servlet that your own code makes, once for each application. */
  public WebApp servlet(Callable<?> maker) {
    servlet = maker;
    return this;
  }

  /** For a framework that is a filter. It gets every request. */
  public WebApp filter(Class<?> type) {
    filter = require(type, "Filter");
    return this;
  }

  /** A ServletContextListener. It may register the servlet itself. */
  public WebApp listener(Class<?> type) {
    listeners.add(require(type, "ServletContextListener"));
    return this;
  }

  /** An init parameter of the servlet or the filter. */
  public WebApp parameter(String name, String value) {
    parameters.put(name, value);
    return this;
  }

  public WebApp contextParameter(String name, String value) {
    contextParameters.put(name, value);
    return this;
  }

  /** The servlet's URL pattern, if not "/". A framework that routes by getPathInfo needs "/*". */
  public WebApp mappedTo(String pattern) {
    if (!List.of("/", "/*").contains(pattern)) {
      throw Mistake.inCallersLine("Scenarios ask for any path, so the pattern has to be \"/\" or \"/*\", and not \""
          + pattern + "\".");
    }
    urlPattern = pattern;
    return this;
  }

  /** A file on each application's class path, such as application.properties. */
  public WebApp resource(String path, String text) {
    return file("WEB-INF/classes/" + path, text);
  }

  /** A file below each application's root, such as WEB-INF/mvc.xml. */
  public WebApp file(String path, String text) {
    Path relative = Path.of(path.replaceFirst("^/+", "")).normalize();
    if (relative.startsWith("..") || relative.getRoot() != null) {
      throw Mistake.inCallersLine("\"" + path + "\" lies outside the application. Give a path below its root.");
    }
    files.put(relative, text);
    return this;
  }

  /** The framework routes by the whole request URI. Each application then lies at the root of its port. */
  public WebApp ignoresContextPath() {
    usesContextPath = false;
    return this;
  }

  /** Packages that are loaded once for all applications, which is quicker. Their static fields are shared too. */
  public WebApp shares(String... packageNames) {
    sharedPackages.addAll(List.of(packageNames));
    return this;
  }

  /** The hook runs once the controllers are written, and gets Tomcat's context. */
  public WebApp beforeStart(Hook hook) {
    hooks.add(hook);
    return this;
  }

  void check() {
    if (name == null) {
      throw new Mistake("The framework has no name. Add web.framework(\"my-framework\", \"1.0\").");
    }
    if (servlet == null && filter == null && listeners.isEmpty() && hooks.isEmpty()) {
      throw new Mistake("Nothing serves requests. Add web.servlet(...), web.filter(...) or web.listener(...).");
    }
  }

  static Class<?> require(Class<?> type, String contract) {
    if (ServletApi.type(contract).isAssignableFrom(type)) {
      return type;
    }
    StringBuilder ancestry = new StringBuilder();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      ancestry.append(each).append(List.of(each.getInterfaces()));
    }
    throw Mistake.inCallersLine(ServletApi.adviceOn(ancestry.toString())
        .orElse(type.getName() + " is no " + contract + ". Name the class that web.xml would."));
  }
}
