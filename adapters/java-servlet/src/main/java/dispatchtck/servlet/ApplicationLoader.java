package dispatchtck.servlet;

import dispatchtck.helper.Unchecked;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * One application's class loader. As a container's does, it has the application's folder and a copy of its own of the
 * framework, so that static fields are not shared, and Class.forName in the framework finds the controllers.
 */
final class ApplicationLoader extends URLClassLoader {
  /** The helper, Tomcat and their APIs, and libraries that are slow to load and keep nothing of an application. */
  private static final List<String> ALWAYS_SHARED = List.of("dispatchtck", "net.bytebuddy", "com.google.gson", "java",
      "javax", "jakarta", "org.apache.catalina", "org.apache.coyote", "org.apache.el", "org.apache.jasper",
      "org.apache.juli", "org.apache.naming", "org.apache.tomcat", "org.slf4j", "ch.qos.logback", "org.apache.log4j",
      "org.apache.logging", "org.apache.commons.logging", "com.fasterxml.jackson", "tools.jackson");

  private static final Map<String, Optional<ClassFile>> ORIGINALS = new ConcurrentHashMap<>();

  private record ClassFile(byte[] bytes, CodeSource source) {}

  static {
    registerAsParallelCapable();
    // As in any Tomcat. Otherwise an application that closes a JAR closes it for all others too.
    URLConnection.setDefaultUseCaches("jar", false);
  }

  private final List<String> sharedPrefixes;

  ApplicationLoader(Path classes, List<String> sharedPackages) throws IOException {
    super(new URL[] {classes.toUri().toURL()}, ApplicationLoader.class.getClassLoader());
    sharedPrefixes = Stream.concat(ALWAYS_SHARED.stream(), sharedPackages.stream()).map(name -> name + ".").toList();
  }

  boolean hasLoaded(String name) {
    return findLoadedClass(name) != null;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      if (findResource(file) != null) {
        return findClass(name);
      }
      ClassFile original = sharedPrefixes.stream().anyMatch(name::startsWith) ? null
          : ORIGINALS.computeIfAbsent(file, unused -> Unchecked.call(() -> read(file))).orElse(null);
      return original == null ? getParent().loadClass(name)
          : defineClass(name, original.bytes(), 0, original.bytes().length, original.source());
    }
  }

  /** Empty for a class of the JDK, and for one that does not exist. */
  private Optional<ClassFile> read(String file) throws IOException {
    URL url = getParent().getResource(file);
    if (url == null || url.getProtocol().equals("jrt")) {
      return Optional.empty();
    }
    URL location = url.openConnection() instanceof JarURLConnection jar ? jar.getJarFileURL() : url;
    try (InputStream content = url.openStream()) {
      return Optional.of(new ClassFile(content.readAllBytes(), new CodeSource(location, (CodeSigner[]) null)));
    }
  }

  @Override
  public URL getResource(String name) {
    URL own = findResource(relative(name));
    return own != null ? own : getParent().getResource(relative(name));
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = Collections.list(findResources(relative(name)));
    all.addAll(Collections.list(getParent().getResources(relative(name))));
    return Collections.enumeration(all);
  }

  /** Tomcat's loader takes a leading slash, and many frameworks rely on that. */
  private static String relative(String name) {
    return name.replaceFirst("^/+", "");
  }
}
