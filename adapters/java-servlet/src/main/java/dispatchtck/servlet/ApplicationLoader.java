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

  static {
    registerAsParallelCapable();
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
      URL original = sharedPrefixes.stream().anyMatch(name::startsWith) ? null : getParent().getResource(file);
      boolean isShared = original == null || original.getProtocol().equals("jrt");
      return isShared ? getParent().loadClass(name) : Unchecked.call(() -> copy(name, original.openConnection()));
    }
  }

  private Class<?> copy(String name, URLConnection original) throws IOException {
    try (InputStream content = original.getInputStream()) {
      byte[] bytes = content.readAllBytes();
      URL location = original instanceof JarURLConnection jar ? jar.getJarFileURL() : getURLs()[0];
      return defineClass(name, bytes, 0, bytes.length, new CodeSource(location, (CodeSigner[]) null));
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
