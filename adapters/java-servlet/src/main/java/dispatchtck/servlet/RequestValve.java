package dispatchtck.servlet;

import dispatchtck.helper.Trace;
import dispatchtck.helper.Unchecked;
import java.util.List;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/** Counts the requests in flight, error pages included, and knows which one each thread serves. */
final class RequestValve extends ValveBase {
  private static final ThreadLocal<List<Object>> EXCHANGE = ThreadLocal.withInitial(List::of);

  private final Trace trace;

  RequestValve(Trace trace) {
    this.trace = trace;
  }

  /** The request and the response, or nothing. */
  static List<Object> exchangeOfThisThread() {
    return EXCHANGE.get();
  }

  @Override
  public void invoke(Request request, Response response) {
    trace.workStarted();
    EXCHANGE.set(List.of(request.getRequest(), response.getResponse()));
    try {
      getNext().invoke(request, response);
    } catch (Exception thrown) {
      throw Unchecked.raise(thrown);
    } finally {
      EXCHANGE.remove();
      trace.workEnded();
    }
  }
}
