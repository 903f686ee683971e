package dispatchtck.spring.contracts;

import java.util.List;
import java.util.Map;

/**
 * A bridge that makes one function, from a request to its response, of each application. The adapter does the
 * listening, and keeps the kit's own calls to itself. A host implements {@link Bare}, {@link Boot} or both, in a public
 * class with a constructor that takes nothing. No two applications are started at once.
 */
public interface FunctionHost extends Declining {
  /**
   * The target is the path and the query as they were sent, not decoded. A header has one value for each of its lines,
   * and is found by its name in any case. The body is empty if there is none.
   */
  record Request(String method, String target, Map<String, List<String>> headers, byte[] body) {
    public String path() {
      return target.split("\\?", 2)[0];
    }

    /** Null if the target has no question mark. */
    public String query() {
      return target.contains("?") ? target.split("\\?", 2)[1] : null;
    }
  }

  /** Each value of a header becomes a line of its own. */
  record Response(int status, Map<String, List<String>> headers, byte[] body) {}

  /** One application that has been started. */
  @FunctionalInterface
  interface Handler {
    /** Returns when the application has done all its work for the request. Calls may overlap. */
    Response handle(Request request) throws Exception;

    /** Frees what the host holds for the application. The adapter closes Spring's context. */
    default void stop() throws Exception {}
  }

  /** A host for the set-up `bare`. */
  interface Bare extends FunctionHost {
    /** Runs the deployment's initializer on a new ServletContext, and initialises the servlets that are to load on start-up. */
    Handler start(Deployment deployment) throws Exception;
  }

  /** A host for the set-up `boot`. */
  interface Boot extends FunctionHost {
    /**
     * Has a SpringApplication run with this class among its sources, on any thread. The class stands for one with
     * {@code @SpringBootApplication}, and brings the scenario's beans and properties. The host brings the web server.
     * It throws what Boot throws, or something that has that as its cause.
     */
    Handler start(Class<?> application, String contextPath) throws Exception;
  }

  /** What the adapter calls itself on this host. */
  Host.Identity identity(String springVersion);

  /** If true, each target starts with the application's context path, and the host must tell the application so. */
  default boolean usesContextPath() {
    return false;
  }
}
