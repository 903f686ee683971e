package dispatchtck.spring.resources;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Resource;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.AddedMapping;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.Translation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** Folders of static files, which are written to disk for as long as the application lives. */
public final class Resources implements Concept {
  /** Boot maps this itself, and looks for a welcome page in what it finds there. */
  public static final String EVERYTHING = "/**";

  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().beans(Definition.RESOURCES, Beans.Stage.RESOURCES, Resources::registerIfBare)
        .with(Resource.LAST_MODIFIED, Resource.CACHE_SECONDS, Resource.CACHE_DIRECTIVES, Definition.FURTHER_LOCATIONS);
    translation.provide(BootProperties.class, Resources::setBootsOwn);
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public void addResourceHandlers(ResourceHandlerRegistry registry) {
        for (Resource spec : app.definition.resources()) {
          if (!spec.path().equals(EVERYTHING)) {
            var added = registry.addResourceHandler(spec.path()).addResourceLocations(locationsOf(app, spec));
            spec.cacheDirectives().map(CacheDirectives::parse).ifPresent(added::setCacheControl);
            spec.cacheSeconds().map(Long::intValue).ifPresent(added::setCachePeriod);
          }
        }
      }
    });
    translation.errorKindIfPresent(
        ErrorKind.NO_RESOURCE, "org.springframework.web.servlet.resource.NoResourceFoundException");
  }

  private static void setBootsOwn(App app, Map<String, Object> properties) {
    for (Resource spec : app.definition.resources()) {
      if (spec.path().equals(EVERYTHING)) {
        properties.put("spring.web.resources.static-locations", String.join(",", locationsOf(app, spec)));
        spec.cacheDirectives().map(CacheDirectives::asProperties).ifPresent(properties::putAll);
        spec.cacheSeconds().ifPresent(age -> properties.put("spring.web.resources.cache.period", age.toString()));
      }
    }
  }

  private static void registerIfBare(App app, Beans beans) {
    if (app.vocabulary.inBoot || app.definition.resources().isEmpty()) {
      return;
    }
    Map<String, String> table = new LinkedHashMap<>();
    for (Resource spec : app.definition.resources()) {
      ResourceHttpRequestHandler handler = new ResourceHttpRequestHandler();
      handler.setLocationValues(List.of(locationsOf(app, spec)));
      spec.cacheDirectives().map(CacheDirectives::parse).ifPresent(handler::setCacheControl);
      spec.cacheSeconds().map(Long::intValue).ifPresent(handler::setCacheSeconds);
      beans.add(spec.name(), handler);
      table.put(spec.path(), spec.name());
    }
    AddedMapping.register(
        app, beans, "resourceHandlerMapping", new SimpleUrlHandlerMapping(table), Ordered.LOWEST_PRECEDENCE - 1);
  }

  /** The URLs of a folder and its further locations, which are written when they are first asked for. */
  public static String[] locationsOf(App app, Resource spec) {
    Stream<Map<String, String>> further = app.definition.furtherLocations().stream()
        .filter(location -> location.folder().equals(spec.name())).map(Definition.FurtherLocation::files);
    return app.state(spec, () -> Stream.concat(Stream.of(spec.files()), further)
        .map(files -> Unchecked.call(() -> write(app, spec, files)).toUri().toString()).toArray(String[]::new));
  }

  private static Path write(App app, Resource spec, Map<String, String> files) throws IOException {
    Path around = Files.createTempDirectory("dispatch-tck-static");
    app.onClose(() -> FileSystemUtils.deleteRecursively(around.toFile()));
    Path folder = Files.createDirectory(around.resolve("public"));
    for (Map.Entry<String, String> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey()).normalize();
      if (!file.startsWith(around)) {
        throw new IllegalArgumentException(entry.getKey() + " lies too far outside its folder.");
      }
      Files.createDirectories(file.getParent());
      Files.writeString(file, entry.getValue());
      if (spec.lastModified().isPresent()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(spec.lastModified().get()));
      }
    }
    return folder;
  }
}
