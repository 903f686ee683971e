package dispatchtck.spring.boot;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dispatchtck.spring.contracts.Alterations;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.OriginTrackedResource;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;

/** The properties that a team sets, and those that Boot and the libraries describe. No value is told, as one may be secret. */
final class PropertyFacts {
  private static final Set<String> NOT_A_TEAMS =
      Set.of(Applications.FORCED, "systemProperties", "systemEnvironment", "server.ports", "applicationInfo");

  /**
   * It lies in an added file or in one that that brought, or else in an added JAR or folder, its holder. One that code
   * has added has neither, and nobody has watched whether it was read.
   */
  record Property(String name, String addition, String holder, String file, Integer line, Boolean wasRead, boolean isAsForced) {}

  private final EnumerablePropertySource<?> forced;
  private final List<Property> all = new ArrayList<>();

  PropertyFacts(ConfigurableEnvironment environment, Additions additions, ClassPathFacts classPath, Set<String> read) {
    forced = (EnumerablePropertySource<?>) environment.getPropertySources().get(Applications.FORCED);
    List<PropertySource<?>> sources = new ArrayList<>(environment.getPropertySources().stream().toList());
    // Now a file comes before those that it imports.
    Collections.reverse(sources);
    String addition = null;
    for (PropertySource<?> source : sources) {
      if (source instanceof EnumerablePropertySource<?> listed && !NOT_A_TEAMS.contains(source.getName())) {
        addition = additionOf(source, additions).orElse(addition);
        for (String name : listed.getPropertyNames()) {
          all.add(describe(name, source, addition, read.contains(name), classPath));
        }
      }
    }
  }

  private static Optional<String> additionOf(PropertySource<?> source, Additions additions) {
    List<String> locations = additions.configLocations();
    for (int index = 0; index < locations.size(); index++) {
      if (source.getName().contains("via location '" + locations.get(index) + "'")) {
        return Optional.of(additions.files().get(index).name());
      }
    }
    return Optional.empty();
  }

  private Property describe(String name, PropertySource<?> source, String addition, boolean wasRead, ClassPathFacts classPath) {
    ConfigurationProperty ours = ConfigurationPropertySource.from(forced).getConfigurationProperty(ConfigurationPropertyName.adapt(name, '.'));
    boolean isAsForced = ours != null && ours.getValue().toString().equalsIgnoreCase(String.valueOf(source.getProperty(name)));
    if (!(source instanceof OriginTrackedMapPropertySource file && source.getName().startsWith("Config resource")
        && file.getOrigin(name) instanceof TextResourceOrigin origin)) {
      return new Property(name, null, null, null, null, null, isAsForced);
    }
    Resource resource = origin.getResource() instanceof OriginTrackedResource tracked ? tracked.getResource() : origin.getResource();
    String holder = resource instanceof ClassPathResource inside ? classPath.holderOf(inside.getPath()).orElse(null) : null;
    Integer line = origin.getLocation() == null ? null : origin.getLocation().getLine() + 1;
    return new Property(name, holder == null ? addition : null, holder, origin.getResource().getFilename(), line, wasRead, isAsForced);
  }

  List<Property> all() {
    return all;
  }

  /** Those that the adapter sets as properties, and those whose effect it undoes on the server. Each stands for all below it. */
  List<String> forced() {
    Stream<String> onTheServer = Stream.of("server.servlet.context-path", "server.tomcat.basedir", "server.ssl");
    Stream<String> altered = Alterations.ON ? Stream.of("server.servlet.session.tracking-modes") : Stream.empty();
    return Stream.of(Stream.of(forced.getPropertyNames()), onTheServer, altered).flatMap(names -> names).toList();
  }

  static List<JsonElement> metadata() throws IOException {
    List<JsonElement> documents = new ArrayList<>();
    for (URL url : Collections.list(PropertyFacts.class.getClassLoader().getResources("META-INF/spring-configuration-metadata.json"))) {
      try (Reader json = new InputStreamReader(url.openStream(), StandardCharsets.UTF_8)) {
        documents.add(JsonParser.parseReader(json));
      } catch (JsonParseException malformed) {
        // Boot never reads it. Its properties then count as known if something asks for them.
        System.err.println(url + " is no JSON, so it describes no property.");
      }
    }
    return documents;
  }
}
