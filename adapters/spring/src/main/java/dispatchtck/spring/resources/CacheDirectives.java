package dispatchtck.spring.resources;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.http.CacheControl;

/** A folder's `cacheDirectives`, in the two forms in which Spring takes them. */
public final class CacheDirectives {
  private static final String PREFIX = "spring.web.resources.cache.cachecontrol.";
  /** Boot's other properties are named as their directives are. */
  private static final Map<String, String> PROPERTIES =
      Map.of("public", "cache-public", "private", "cache-private", "s-maxage", "s-max-age");

  private CacheDirectives() {}

  public static CacheControl parse(String directives) {
    CacheControl control = CacheControl.empty();
    for (Map.Entry<String, String> directive : byName(directives).entrySet()) {
      String value = directive.getValue();
      control = switch (directive.getKey()) {
        case "max-age" -> CacheControl.maxAge(seconds(value));
        case "no-cache" -> CacheControl.noCache();
        case "no-store" -> CacheControl.noStore();
        case "public" -> control.cachePublic();
        case "private" -> control.cachePrivate();
        case "no-transform" -> control.noTransform();
        case "must-revalidate" -> control.mustRevalidate();
        case "proxy-revalidate" -> control.proxyRevalidate();
        case "s-maxage" -> control.sMaxAge(seconds(value));
        case "stale-if-error" -> control.staleIfError(seconds(value));
        case "stale-while-revalidate" -> control.staleWhileRevalidate(seconds(value));
        default -> throw new IllegalArgumentException(directive.getKey() + " is no cache directive.");
      };
    }
    return control;
  }

  static Map<String, String> asProperties(String directives) {
    Map<String, String> properties = new LinkedHashMap<>();
    // A number needs its unit, since Boot reads s-max-age in milliseconds.
    byName(parse(directives).getHeaderValue()).forEach((name, value) ->
        properties.put(PREFIX + PROPERTIES.getOrDefault(name, name), value.isEmpty() ? "true" : value + "s"));
    return properties;
  }

  private static Map<String, String> byName(String directives) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String directive : directives.split(", ")) {
      String[] parts = directive.split("=");
      byName.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return byName;
  }

  private static Duration seconds(String value) {
    return Duration.ofSeconds(Long.parseLong(value));
  }
}
