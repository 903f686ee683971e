package dispatchtck.spring.probe;

import com.google.gson.Gson;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Library;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** Has a handler's name ask for a library, and gives each application a servlet that says which it has, and in which JVM. */
final class LibraryProbe implements Concept {
  private static final Map<String, String> CLASSES = Map.of(
      "reactor", "reactor.core.publisher.Mono",
      "security", "org.springframework.security.web.FilterChainProxy",
      "xml", "com.fasterxml.jackson.dataformat.xml.XmlMapper",
      "unbuilt", "com.example.Unbuilt");

  @Override
  @SuppressWarnings("serial")
  public void define(Translation translation) {
    Stream.of("reactor", "xml", "unbuilt").forEach(name -> translation.provide(Library.class, new Library(name,
        CLASSES.get(name), definition -> definition.handlers().stream().anyMatch(handler -> handler.name().equals(name)))));
    translation.configure(ServletContext.class, (app, context) -> context.addServlet("probe", new HttpServlet() {
      @Override
      protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getWriter().write(new Gson().toJson(findings(app)));
      }
    }).addMapping("/libraries"));
  }

  private static Map<String, Object> findings(App app) {
    List<String> beans = List.of(app.dispatcher.getWebApplicationContext().getBeanDefinitionNames());
    return Map.of(
        "pid", ProcessHandle.current().pid(),
        "libraries", CLASSES.keySet().stream().filter(name -> ClassUtils.isPresent(CLASSES.get(name), null)).sorted().toList(),
        "securityBeans", beans.stream().filter(name -> name.matches("(?i).*security.*")).toList());
  }
}
