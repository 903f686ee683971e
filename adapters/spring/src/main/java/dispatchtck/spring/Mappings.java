package dispatchtck.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Spring's own handler mappings, subclassed only to record that they were asked. */
final class Mappings {
  private Mappings() {}

  static AbstractHandlerMapping create(App app, Spec spec) {
    AbstractHandlerMapping mapping = switch (spec.text("kind")) {
      case "annotation" -> byAnnotation(app, spec);
      case "table" -> byTable(app, spec);
      default -> byComponentName(app, spec);
    };
    mapping.setOrder(Strategies.orderOf(spec));
    mapping.setInterceptors((Object[]) ScriptedInterceptor.ownedBy(app, "mapping", spec));
    spec.ifText("defaultHandler", mapping::setDefaultHandler);
    return mapping;
  }

  private static AbstractHandlerMapping byAnnotation(App app, Spec spec) {
    return new RequestMappingHandlerMapping() {
      @Override
      protected HandlerMethod getHandlerInternal(HttpServletRequest request) throws Exception {
        new Call(app, spec, request, null).run("getHandler");
        return super.getHandlerInternal(request);
      }
    };
  }

  private static AbstractHandlerMapping byTable(App app, Spec spec) {
    SimpleUrlHandlerMapping mapping = new SimpleUrlHandlerMapping() {
      @Override
      protected Object getHandlerInternal(HttpServletRequest request) throws Exception {
        new Call(app, spec, request, null).run("getHandler");
        return super.getHandlerInternal(request);
      }
    };
    Map<String, String> table = new LinkedHashMap<>();
    for (Spec handler : app.definition.specs("handlers")) {
      if (handler.is("mapping", spec.name())) {
        handler.texts("paths").forEach(path -> table.put(path, handler.name()));
      }
    }
    mapping.setUrlMap(table);
    mapping.setLazyInitHandlers(spec.flag("lazy"));
    return mapping;
  }

  private static AbstractHandlerMapping byComponentName(App app, Spec spec) {
    return new BeanNameUrlHandlerMapping() {
      @Override
      protected Object getHandlerInternal(HttpServletRequest request) throws Exception {
        new Call(app, spec, request, null).run("getHandler");
        return super.getHandlerInternal(request);
      }
    };
  }
}
