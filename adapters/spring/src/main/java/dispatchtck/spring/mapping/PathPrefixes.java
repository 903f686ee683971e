package dispatchtck.spring.mapping;

import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Prefixes that the configuration, and not an annotation, puts before the paths of some controllers. */
public final class PathPrefixes implements Concept {
  @Override
  public void define(Translation translation) {
    translation.plain().onMvcAndWebFlux().list(Definition.PATH_PREFIXES, RequestMappingHandlerMapping.class,
        (app, mapping) -> mapping.setPathPrefixes(byPath(app)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void configurePathMatch(PathMatchConfigurer configurer) {
        byPath(app).forEach(configurer::addPathPrefix);
      }
    });
  }

  public static Map<String, Predicate<Class<?>>> byPath(App app) {
    Map<String, Predicate<Class<?>>> byPath = new LinkedHashMap<>();
    app.definition.pathPrefixes().forEach(spec -> byPath.put(spec.path(),
        type -> spec.controllers().stream().map(GeneratedClass::className).anyMatch(type.getName()::equals)));
    return byPath;
  }
}
