package dispatchtck.spring.hosts;

import dispatchtck.helper.Trace;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import org.apache.catalina.AccessLog;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/**
 * Counts each application's requests in its trace. Request listeners can fire early, twice or never. The access log is
 * told once, and last.
 */
public final class InFlightValve extends ValveBase implements AccessLog {
  private static final String NOTE = "dispatch-tck.trace";

  private final Map<String, Trace> tracesByPath;

  public InFlightValve(Map<String, Trace> tracesByPath) {
    super(true);
    this.tracesByPath = tracesByPath;
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    Trace trace = request.getContext() == null ? null : tracesByPath.get(request.getContext().getPath());
    if (trace != null && request.getNote(NOTE) == null) {
      request.setNote(NOTE, trace);
      trace.workStarted();
    }
    getNext().invoke(request, response);
  }

  @Override
  public void log(Request request, Response response, long time) {
    if (request.getNote(NOTE) instanceof Trace trace) {
      request.removeNote(NOTE);
      trace.workEnded();
    }
  }

  @Override
  public void setRequestAttributesEnabled(boolean enabled) {
    // Nothing is logged, so there is nothing to configure.
  }

  @Override
  public boolean getRequestAttributesEnabled() {
    return false;
  }
}
