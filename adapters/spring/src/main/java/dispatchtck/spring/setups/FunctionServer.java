package dispatchtck.spring.setups;

import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.FunctionHost.Handler;
import dispatchtck.spring.contracts.FunctionHost.Request;
import dispatchtck.spring.contracts.FunctionHost.Response;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Serves the function that a host has made of one application, on a port of its own, until the application is closed. */
public final class FunctionServer {
  /** By this header the protocol says that the implementation gave no response, and why. */
  private static final String NO_RESPONSE = "X-Tck-No-Response";
  private static final int STOP_SECONDS = 1;
  private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern FIELD_VALUE = Pattern.compile("[\\t\\x20-\\x7E\\x80-\\xFF]*");

  private FunctionServer() {}

  /** Gives the port. */
  public static int serve(App app, Handler handler, String address) throws IOException {
    Objects.requireNonNull(handler, "The host's method start returned null, and not a Handler.");
    app.onClose(() -> Unchecked.call(() -> stop(handler)));
    Front front = new Front(address, request -> call(app, handler, request));
    app.onClose(() -> Unchecked.call(() -> {
      front.close();
      return null;
    }));
    return front.port();
  }

  /** It may be waiting for a call that never returns, which has failed its scenario and must not end the run too. */
  private static Void stop(Handler handler) throws InterruptedException, ExecutionException {
    FutureTask<Void> stopping = new FutureTask<>(() -> {
      handler.stop();
      return null;
    });
    new Thread(stopping).start();
    try {
      return stopping.get(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException late) {
      System.err.println("The handler's method stop has not returned within " + STOP_SECONDS + " s. The run goes on without it.");
      return null;
    }
  }

  private static Response call(App app, Handler handler, Request request) {
    app.trace.workStarted();
    try {
      Response response = handler.handle(request);
      String flaw = flawOf(response);
      return flaw == null ? response : none("the host's function returned " + flaw);
    } catch (Throwable thrown) {
      thrown.printStackTrace();
      return none("the host's function threw " + thrown);
    } finally {
      app.trace.workEnded();
    }
  }

  /** Null if HTTP can carry it. */
  private static String flawOf(Response response) {
    if (response == null) {
      return "null";
    }
    if (response.status() < 200 || response.status() > 999) {
      return "the status " + response.status();
    }
    if (response.headers() == null || response.body() == null) {
      return "null as the " + (response.body() == null ? "body" : "headers");
    }
    return response.headers().entrySet().stream().map(header -> flawOf(header.getKey(), header.getValue(), response.body()))
        .filter(Objects::nonNull).findFirst().orElse(null);
  }

  private static String flawOf(String name, List<String> values, byte[] body) {
    if (name == null || !TOKEN.matcher(name).matches() || values == null
        || values.stream().anyMatch(value -> value == null || !FIELD_VALUE.matcher(value).matches())) {
      return "a header that HTTP can't carry, " + name + ": " + values;
    }
    // The client would stop at that length, and so do the function's work of cutting the body.
    boolean isOutgrown = name.equalsIgnoreCase("Content-Length")
        && values.stream().anyMatch(value -> value.matches("\\d{1,9}") && Integer.parseInt(value) < body.length);
    return isOutgrown ? "a body of " + body.length + " bytes with the Content-Length " + String.join(", ", values) : null;
  }

  private static Response none(String reason) {
    String told = URLEncoder.encode(reason.substring(0, Math.min(reason.length(), 500)), StandardCharsets.UTF_8).replace("+", "%20");
    return new Response(502, Map.of(NO_RESPONSE, List.of(told)), new byte[0]);
  }
}
