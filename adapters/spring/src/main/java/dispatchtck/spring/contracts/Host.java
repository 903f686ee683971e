package dispatchtck.spring.contracts;

import jakarta.servlet.Servlet;

/**
 * Runs built applications: a servlet container, or a bridge that stands for one. It never sees a definition.
 * Its class is public, and has a constructor (String address, int port). One that has no server of its own is more
 * easily written as a {@link FunctionHost}.
 */
public interface Host extends Declining {
  record Identity(String name, String version) {}

  /** What the adapter calls itself on this host. */
  Identity identity(String springVersion);

  /** Listens, with the given servlet under /_tck, until the process ends. */
  void serve(Servlet protocol) throws Exception;

  /**
   * Starts a web application with its servlets initialised, but for those started on demand. Counts its requests in
   * its trace, and gives the port that serves it.
   */
  int deploy(Deployment deployment) throws Exception;

  /** Also called after a failure, when there may be nothing at that path. */
  void undeploy(String contextPath);
}
