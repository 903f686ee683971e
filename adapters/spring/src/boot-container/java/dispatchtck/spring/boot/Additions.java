package dispatchtck.spring.boot;

import dispatchtck.helper.Spec;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;
import org.springframework.web.util.UriUtils;

/** A team's own configuration, each part under the name by which it was typed. The kit has put its code on the class path. */
public record Additions(List<AddedFile> files, List<Code> code, List<Class<?>> classes) {
  /** A file of properties, by its absolute path. */
  public record AddedFile(String name, String path) {}

  /** Every JAR or folder on the class path that came through one addition, its own first. */
  public record Code(String name, List<String> classPath) {}

  public static Additions fromEnvironment() throws IOException {
    String text = System.getenv().getOrDefault("DISPATCH_TCK_ADDITIONS", "{}");
    // What is too long for a variable is in a file.
    Spec given = Spec.parse(text.startsWith("@") ? Files.readString(Path.of(text.substring(1))) : text);
    return new Additions(
        given.specs("files").stream().map(file -> new AddedFile(file.name(), file.text("path"))).toList(),
        given.specs("code").stream().map(one -> new Code(one.name(), one.texts("classPath"))).toList(),
        given.texts("classes").stream().<Class<?>>map(Additions::load).toList());
  }

  public boolean bringCode() {
    return !code.isEmpty() || !classes.isEmpty();
  }

  /**
   * The files as values of spring.config.location, in their order. Boot reads each as a URL, and gives commas,
   * semicolons, stars, brackets and placeholders meanings of its own, so all such characters are escaped.
   */
  public List<String> configLocations() {
    return files.stream().map(file -> "file:" + Stream.of(file.path().replace(File.separatorChar, '/').split("/", -1))
        .map(step -> UriUtils.encode(step, StandardCharsets.UTF_8)).collect(Collectors.joining("/"))).toList();
  }

  private static Class<?> load(String name) {
    if (!ClassUtils.isPresent(name, null)) {
      throw new IllegalArgumentException("There is no class " + name + ". Add its JAR or its folder with --with.");
    }
    return ClassUtils.resolveClassName(name, null);
  }
}
