package dispatchtck.spring.boot;

import dispatchtck.helper.Spec;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** A team's own configuration: files of properties, and classes to import. The kit has put its JARs on the class path. */
public record Additions(List<String> files, List<Class<?>> classes, boolean bringCode) {
  public static Additions fromEnvironment() {
    Spec given = Spec.parse(System.getenv().getOrDefault("DISPATCH_TCK_ADDITIONS", "{}"));
    given.texts("classPath").forEach(Additions::requireLibrary);
    return new Additions(given.texts("files"), given.texts("classes").stream().<Class<?>>map(Additions::load).toList(),
        Stream.of("classPath", "coordinates", "classes").anyMatch(given::uses));
  }

  /** The JVM passes over what it can't read, and the run would then say that the addition changes nothing. */
  private static void requireLibrary(String path) {
    if (new File(path).isDirectory()) {
      return;
    }
    try (JarFile jar = new JarFile(path)) {
      if (jar.getEntry("BOOT-INF/") != null) {
        throw new IllegalArgumentException(path + " is a packaged application. Name its plain JAR, or its classes.");
      }
    } catch (IOException unreadable) {
      throw new IllegalArgumentException(path + " is not a JAR.", unreadable);
    }
  }

  private static Class<?> load(String name) {
    if (!ClassUtils.isPresent(name, null)) {
      throw new IllegalArgumentException("There is no class " + name + ". Add its JAR or its folder with --with.");
    }
    return ClassUtils.resolveClassName(name, null);
  }
}
