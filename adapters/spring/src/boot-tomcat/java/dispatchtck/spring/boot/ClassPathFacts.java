package dispatchtck.spring.boot;

import dispatchtck.helper.Unchecked;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** What lies in each JAR or folder that a team has added, and whether the JVM has used it. */
final class ClassPathFacts {
  private static final String IMPORTS = "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";
  private static final Pattern CONTENT = Pattern.compile(
      "(static|public|resources|templates|META-INF/resources)/.+|(messages|ValidationMessages|logback|log4j2)[^/]*");
  private static final ClassLoader LOADER = ClassPathFacts.class.getClassLoader();

  /** The auto-configurations are those that its two files list. Content is what Boot takes without any class. */
  record Entry(String path, boolean isLoaded, boolean hasContent, List<String> imports, List<String> factories) {}

  final List<Entry> entries = new ArrayList<>();
  private final Map<File, String> paths = new HashMap<>();

  ClassPathFacts(Additions additions) throws IOException {
    for (String path : additions.code().stream().flatMap(code -> code.classPath().stream()).distinct().toList()) {
      paths.put(new File(path).getCanonicalFile(), path);
      try (FileSystem jar = new File(path).isDirectory() ? null : FileSystems.newFileSystem(Path.of(path))) {
        entries.add(read(path, jar == null ? Path.of(path).toRealPath() : jar.getPath("/")));
      }
    }
  }

  private static Entry read(String path, Path root) throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.walk(root)) {
      names = files.filter(Files::isRegularFile).map(file -> root.relativize(file).toString().replace('\\', '/')).toList();
    }
    boolean isLoaded = names.stream().filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
        .map(name -> name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'))
        .anyMatch(name -> LOADER.getDefinedPackage(name) != null);
    Properties factories = new Properties();
    factories.load(new StringReader(textOf(root.resolve("META-INF/spring.factories"))));
    return new Entry(path, isLoaded, names.stream().anyMatch(CONTENT.asMatchPredicate()),
        wordsIn(textOf(root.resolve(IMPORTS)).replaceAll("#.*", "")),
        wordsIn(factories.getProperty(EnableAutoConfiguration.class.getName(), "")));
  }

  private static String textOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
  }

  private static List<String> wordsIn(String text) {
    return List.of(StringUtils.tokenizeToStringArray(text, ", \t\r\n"));
  }

  /** The added JAR or folder from which the JVM takes a resource. */
  Optional<String> holderOf(String resource) {
    URL url = LOADER.getResource(resource);
    if (url == null || !List.of("file", "jar").contains(url.getProtocol())) {
      return Optional.empty();
    }
    File found = Unchecked.call(() -> ResourceUtils.getFile(ResourceUtils.extractJarFileURL(url)).getCanonicalFile());
    return Stream.iterate(found, file -> file != null, File::getParentFile).filter(paths::containsKey).findFirst().map(paths::get);
  }

  Optional<String> holderOfClass(String name) {
    return holderOf(name.replace('.', '/') + ".class");
  }
}
