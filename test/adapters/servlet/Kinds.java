package example;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Interceptor;
import dispatchtck.helper.Unchecked;
import dispatchtck.servlet.Deployment;
import dispatchtck.servlet.ServletAdapter;
import dispatchtck.servlet.ServletFramework;
import dispatchtck.servlet.Table;
import dispatchtck.servlet.WebApp;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A framework with the habits of small clones, and the ways in which they start. */
@SuppressWarnings("serial")
public final class Kinds {
  public enum Verb { GET, POST }

  @Retention(RUNTIME) public @interface Get { String value(); }
  @Retention(RUNTIME) public @interface Post { String[] value(); }
  @Retention(RUNTIME) public @interface Mapped { String value(); Verb verb() default Verb.GET; }
  @Retention(RUNTIME) public @interface Anyhow { String value(); }

  /** Static, by the whole URI, and with the same first arguments for every handler. */
  static final class Routes {
    static final Map<String, Method> ALL = new HashMap<>();
    static final List<BiPredicate<HttpServletRequest, HttpServletResponse>> GUARDS = new ArrayList<>();

    static void scan(String name) {
      for (String file : new File(Routes.class.getClassLoader().getResource("/" + name.replace('.', '/')).getFile()).list()) {
        for (Method method : Unchecked.call(() -> Class.forName(name + "." + file.replace(".class", ""))).getDeclaredMethods()) {
          Stream.of(method.getAnnotationsByType(Get.class)).forEach(get -> add("GET " + get.value(), method));
          Stream.of(method.getAnnotationsByType(Post.class)).forEach(post -> add("POST " + post.value()[0], method));
          Stream.of(method.getAnnotationsByType(Mapped.class)).forEach(one -> add(one.verb() + " " + one.value(), method));
          Stream.of(method.getAnnotationsByType(Anyhow.class)).forEach(any -> add(any.value(), method));
        }
      }
    }

    static void add(String key, Method method) {
      if (ALL.put(key, method) != null) {
        throw new IllegalStateException("Mapped twice: " + key);
      }
    }

    static void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
      Method method = ALL.getOrDefault(request.getMethod() + " " + request.getRequestURI(), ALL.get(request.getRequestURI()));
      if (method == null) {
        response.sendError(404);
      } else if (GUARDS.stream().allMatch(guard -> guard.test(request, response))) {
        Stream<String> byName = Stream.of(method.getParameters()).skip(2).map(one -> request.getParameter(one.getName()));
        Object[] arguments = Stream.concat(Stream.of(response, request), byName).toArray();
        Unchecked.call(() -> method.invoke(method.getDeclaringClass().getConstructor().newInstance(), arguments));
        response.getWriter().flush();
      }
    }
  }

  public static final class Front extends HttpServlet {
    @Override
    public void init() {
      Properties settings = new Properties();
      Unchecked.call(() -> {
        settings.load(getClass().getResourceAsStream("/application.properties"));
        return settings;
      });
      Routes.scan(settings.getProperty("scanPackage"));
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
      Routes.serve(request, response);
    }
  }

  public static final class FrontFilter extends HttpFilter {
    @Override
    public void init() {
      Routes.scan(Unchecked.call(() -> Files.readString(Path.of(getServletContext().getRealPath(getInitParameter("file"))))));
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain) throws IOException {
      Routes.serve(request, response);
    }
  }

  public static final class Starter implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      Routes.scan(event.getServletContext().getInitParameter("scan"));
      event.getServletContext().addServlet("front", new HttpServlet() {
        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
          Routes.serve(request, response);
        }
      }).addMapping("/");
    }
  }

  static WebApp common(WebApp web, Table table) {
    table.alwaysTakes(HttpServletResponse.class, HttpServletRequest.class);
    table.argument(From.PARAMETER);
    table.writesBodies();
    table.writesCharacters();
    table.declare(Definition.INTERCEPTORS, Interceptor.PRE_HANDLE, Actions.REFUSE);
    return web.framework("kinds", "1").beforeStart(context -> {
      Deployment deployment = Deployment.current();
      for (Interceptor spec : deployment.definition().interceptors()) {
        Routes.GUARDS.add((request, response) -> deployment.call(spec, request, response).proceeds(Interceptor.PRE_HANDLE));
      }
    });
  }

  public static final class AsServlet implements ServletFramework {
    @Override
    public void describe(WebApp web, Table table) {
      common(web, table).servlet(Front.class).resource("application.properties", "scanPackage=generated").ignoresContextPath();
      table.mapping(Get.class, "value").only("GET");
      table.mapping(Post.class, "value").only("POST");
    }
  }

  public static final class AsFilter implements ServletFramework {
    @Override
    public void describe(WebApp web, Table table) {
      common(web, table).filter(FrontFilter.class).parameter("file", "/WEB-INF/scan.txt").file("WEB-INF/scan.txt", "app.web")
          .scans("app.web").ignoresContextPath();
      table.mapping(Mapped.class, "value").methods("verb");
    }
  }

  public static final class AsListener implements ServletFramework {
    @Override
    public void describe(WebApp web, Table table) {
      common(web, table).listener(Starter.class).contextParameter("scan", "generated").ignoresContextPath();
      table.mapping(Anyhow.class, "value").ignoresMethods();
    }
  }

  public static void main(String[] arguments) throws ClassNotFoundException {
    ServletAdapter.serve(Class.forName("example.Kinds$" + arguments[0]).asSubclass(ServletFramework.class));
  }
}
