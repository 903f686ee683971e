package dispatchtck.spring.contracts;

import dispatchtck.helper.Trace;
import jakarta.servlet.ServletContainerInitializer;
import java.util.ArrayList;
import java.util.List;

/** A built application, as any host can run it: the Servlet API, and the little that it leaves to each container. */
public final class Deployment {
  /** A status of 0 stands for every error. */
  public record ErrorPage(String path, int status) {}

  public final String contextPath;
  public final Trace trace;
  public final ServletContainerInitializer initializer;
  public final List<ErrorPage> errorPages = new ArrayList<>();
  /** The names of the servlets that their first request is to initialise. */
  public final List<String> startedOnDemand = new ArrayList<>();
  public boolean allowsTrace;
  /** It changes something that belongs to a whole server. */
  public boolean needsOwnServer;

  public Deployment(String contextPath, Trace trace, ServletContainerInitializer initializer) {
    this.contextPath = contextPath;
    this.trace = trace;
    this.initializer = initializer;
  }
}
