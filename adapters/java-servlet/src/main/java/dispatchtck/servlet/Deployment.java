package dispatchtck.servlet;

import dispatchtck.helper.Application;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Component;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.ExpandWar;

/** One application in the framework. Your own components find it with {@link #current}, to record their calls. */
public final class Deployment {
  private static final Map<ClassLoader, Deployment> BY_LOADER = new ConcurrentHashMap<>();

  static {
    TomcatLog.divertTo(error -> ofThisThread().ifPresent(deployment -> deployment.note(error)));
  }

  private final Application application;
  private final Path base;
  private final Path root;
  private final ApplicationLoader loader;
  private final ClassFolder folder;
  private final Map<String, Component> componentsByClass = new ConcurrentHashMap<>();
  private final AtomicReference<Throwable> firstError = new AtomicReference<>();
  private Controllers controllers;
  private Calls calls;
  private Container container;
  private String scannedPackage;

  Deployment(Application application, Path base, List<String> sharedPackages) throws IOException {
    this.application = application;
    this.base = base;
    root = base.resolve("root");
    Path classes = Files.createDirectories(root.resolve("WEB-INF/classes"));
    loader = new ApplicationLoader(classes, sharedPackages);
    folder = new ClassFolder(classes, loader);
    BY_LOADER.put(loader, this);
  }

  /** The application that this thread is starting, or serving a request for. */
  public static Deployment current() {
    return ofThisThread().orElseThrow(() -> Mistake.inCallersLine(
        "There is no application here. Ask for it in a hook, or in code that the framework calls."));
  }

  public Definition definition() {
    return application.definition;
  }

  /**
   * A call of a component, with all that the framework gave to the callback, in any order. Among those, it knows the
   * request, the response, an error, and a Map or the table's type for the model.
   */
  public Call call(Component component, Object... given) {
    return calls.of(component, Arrays.asList(given));
  }

  /** The name of the handler that a generated method stands for, or "built-in" for any other method. */
  public String handlerOf(Method method) {
    return controllers.componentOf(method).orElse("built-in");
  }

  /** In a hook, puts a subclass of your own class into the scanned package, to stand for one component. */
  public void addClass(Component component, Class<?> parent, Annotations annotations) {
    String name = scannedPackage + ".Component" + (componentsByClass.size() + 1);
    // Its interfaces are named again, since some frameworks look no further than the class itself.
    folder.write(ClassFolder.subclass(parent, name).implement(parent.getInterfaces())
        .annotateType(annotations.describe()));
    componentsByClass.put(name, component);
  }

  /** The component that an instance of a class from {@link #addClass} stands for. */
  public Component componentOf(Object instance) {
    return componentsByClass.get(instance.getClass().getName());
  }

  /** Gives the port. */
  int start(Class<?> framework, String contextPath, InetAddress address) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      Description description = Description.of(folder.load(framework.getName()));
      write(description);
      container = new Container(base, root, contextPath, loader, new RequestValve(application.trace));
      container.deploy(description.web(), definition());
      for (WebApp.Hook hook : description.web().hooks) {
        hook.prepare(container.context);
      }
      startFramework(description.web(), address);
      return container.port();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void write(Description description) throws Exception {
    Table table = description.table();
    scannedPackage = description.web().scannedPackage;
    Files.createDirectories(folder.path().resolve(scannedPackage.replace('.', '/')));
    for (Map.Entry<Path, String> file : description.web().files.entrySet()) {
      Path path = root.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    Limits.check(definition(), table);
    Errors errors = new Errors(definition(), folder, table.errorKinds, table.errorStatus);
    calls = new Calls(application.trace, table, errors);
    controllers = new Controllers(description, folder);
    controllers.write(definition(), new Methods(table, errors), calls);
  }

  private void startFramework(WebApp web, InetAddress address) throws StartFailure {
    boolean hasStarted = false;
    try {
      if (web.servlet != null) {
        container.addServlet(web.servlet.call(), web);
      }
      hasStarted = container.start(address);
    } catch (Exception failure) {
      note(failure);
    }
    if (!hasStarted) {
      throw new StartFailure(firstError.get());
    }
  }

  /** Those that the framework has loaded. The helper loads none. */
  List<Class<?>> scannedControllers() {
    return controllers.classNames.stream().filter(loader::hasLoaded).<Class<?>>map(folder::load).toList();
  }

  boolean wasHandlerCalled() {
    return controllers.bodies.wasAnyCalled();
  }

  /** The first that Tomcat logged. */
  Optional<Throwable> firstError() {
    return Optional.ofNullable(firstError.get());
  }

  void stop() {
    try (loader) {
      if (container != null) {
        container.stop();
      }
    } catch (LifecycleException | IOException failure) {
      note(failure);
    } finally {
      BY_LOADER.remove(loader);
      Optional.ofNullable(controllers).ifPresent(written -> written.bodies.forget());
      ExpandWar.delete(base.toFile(), false);
    }
  }

  private static Optional<Deployment> ofThisThread() {
    return Optional.ofNullable(Thread.currentThread().getContextClassLoader()).map(BY_LOADER::get);
  }

  /** The kit puts the scenario's id in place of the application's, in adapter.log. */
  private void note(Throwable error) {
    firstError.compareAndSet(null, error);
    Throwable root = StartFailure.rootOf(error);
    String place = Arrays.stream(root.getStackTrace()).filter(frame -> frame.getModuleName() == null).findFirst()
        .map(frame -> " at " + frame).orElse("");
    System.out.println("[" + application.id + "] " + root + place);
  }
}
