package dispatchtck.spring.boot;

import dispatchtck.helper.Spec;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import org.springframework.util.ClassUtils;

/** A team's own configuration, each part under the name by which it was typed. The kit has put its code on the class path. */
public record Additions(List<AddedFile> files, List<Code> code, List<ChangedLibrary> libraries, List<Class<?>> classes) {
  /** A file of properties, by its absolute path. */
  public record AddedFile(String name, String path) {}

  /** Every JAR or folder on the class path that came through one addition, its own first. */
  public record Code(String name, List<String> classPath) {}

  /** A library, as group:artifact, that runs in another version than an addition or the release of Boot asked for. */
  public record ChangedLibrary(String name, String version, String asked, String askedBy) {}

  public static Additions fromEnvironment() {
    Spec given = Spec.parse(System.getenv().getOrDefault("DISPATCH_TCK_ADDITIONS", "{}"));
    List<Code> code = given.specs("code").stream().map(one -> new Code(one.name(), one.texts("classPath"))).toList();
    code.forEach(one -> one.classPath().forEach(Additions::requireLibrary));
    return new Additions(
        given.specs("files").stream().map(file -> new AddedFile(file.name(), file.text("path"))).toList(),
        code,
        given.specs("libraries").stream()
            .map(one -> new ChangedLibrary(one.name(), one.text("version"), one.text("asked"), one.text("askedBy"))).toList(),
        given.texts("classes").stream().<Class<?>>map(Additions::load).toList());
  }

  public boolean bringCode() {
    return !code.isEmpty() || !classes.isEmpty();
  }

  /** The files as values of spring.config.location, in their order. */
  public List<String> configLocations() {
    return files.stream().map(file -> "file:" + file.path()).toList();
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
