package dispatchtck.spring;

import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContainerInitializer;

/** The little that the Servlet API leaves to each container. */
interface Container {
  record Identity(String name, String version) {}

  /** What the adapter calls itself in this container. */
  Identity identity(String springVersion);

  /** Listens, with the given servlet under /_tck, until the process ends. */
  void serve(Servlet protocol) throws Exception;

  /**
   * Starts a web application with all its servlets initialised, counts its requests in the app's trace, and gives
   * the port that serves it.
   */
  int deploy(App app, ServletContainerInitializer initializer) throws Exception;

  void undeploy(App app);
}
