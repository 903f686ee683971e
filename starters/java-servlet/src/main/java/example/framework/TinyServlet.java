package example.framework;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A stand-in for your framework, so that the adapter runs at once. It scans the package in "scanPackage". */
@SuppressWarnings("serial")
public final class TinyServlet extends HttpServlet {
  private final List<Route> routes = new ArrayList<>();

  @Override
  public void init() throws ServletException {
    String name = getInitParameter("scanPackage");
    try {
      for (String file : new File(getClass().getClassLoader().getResource(name.replace('.', '/')).toURI()).list()) {
        register(Class.forName(name + "." + file.replace(".class", "")));
      }
    } catch (URISyntaxException | ReflectiveOperationException failure) {
      throw new ServletException(failure);
    }
    // Reflection lists methods in no fixed order, so their names settle a tie.
    routes.sort(Comparator.comparingLong(Route::countOfVariables).thenComparing(route -> route.handler().getName()));
  }

  private void register(Class<?> type) throws ReflectiveOperationException {
    if (type.isAnnotationPresent(Web.Controller.class)) {
      Object controller = type.getConstructor().newInstance();
      for (Method method : type.getMethods()) {
        if (method.isAnnotationPresent(Web.RequestMapping.class)) {
          routes.add(Route.of(controller, method));
        }
      }
    }
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String path = request.getServletPath();
    List<Route> forPath = routes.stream().filter(route -> route.match(path).isPresent()).toList();
    Route chosen = forPath.stream().filter(route -> route.takes(request.getMethod())).findFirst().orElse(null);
    if (chosen != null) {
      call(chosen, chosen.match(path).orElseThrow(), request, response);
    } else if (forPath.isEmpty()) {
      response.sendError(404);
    } else {
      response.setHeader("Allow",
          String.join(", ", forPath.stream().flatMap(route -> route.methods().stream()).toList()));
      response.sendError(405);
    }
  }

  private static void call(Route route, Map<String, String> variables, HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    try {
      Object[] arguments = Arrays.stream(route.handler().getParameters())
          .map(parameter -> parameter.getType() == HttpServletResponse.class
              ? response : valueOf(parameter, variables, request))
          .toArray();
      Object result = route.handler().invoke(route.controller(), arguments);
      if (route.handler().isAnnotationPresent(Web.ResponseBody.class)) {
        response.getOutputStream().write(result.toString().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IllegalArgumentException missingOrMalformed) {
      response.sendError(400);
    } catch (ReflectiveOperationException failure) {
      throw new ServletException(failure);
    }
  }

  private static Object valueOf(Parameter parameter, Map<String, String> variables, HttpServletRequest request) {
    String text = null;
    if (parameter.isAnnotationPresent(Web.PathVariable.class)) {
      text = variables.get(parameter.getAnnotation(Web.PathVariable.class).value());
    } else if (parameter.isAnnotationPresent(Web.RequestParam.class)) {
      text = request.getParameter(parameter.getAnnotation(Web.RequestParam.class).value());
    } else if (parameter.isAnnotationPresent(Web.RequestHeader.class)) {
      text = request.getHeader(parameter.getAnnotation(Web.RequestHeader.class).value());
    }
    if (text == null) {
      throw new IllegalArgumentException("There is no value for " + parameter + ".");
    }
    return parameter.getType() == Integer.class ? Integer.valueOf(text) : text;
  }
}
