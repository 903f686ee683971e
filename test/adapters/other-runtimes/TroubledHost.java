import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Service;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Right for every path but those below, and without sessions. */
public class TroubledHost extends BareForwarder {
  @Override
  public Set<Service> declines() {
    return Set.of(Service.SESSIONS);
  }

  @Override
  public Handler start(Deployment deployment) throws Exception {
    Handler right = super.start(deployment);
    return new Handler() {
      @Override
      public synchronized Response handle(Request request) throws Exception {
        return switch (request.path().split("/", -1)[2]) {
          case "echo" -> echo(request);
          case "chunks" -> new Response(200, Map.of("transfer-encoding", List.of("chunked")), new byte[] {'t', 'e', 'a'});
          case "throws" -> throw new AssertionError("100% broken");
          case "hangs" -> new CompletableFuture<Response>().join();
          case "null" -> null;
          case "no-status" -> new Response(0, Map.of(), new byte[0]);
          case "line-break" -> new Response(200, Map.of("X-Dish", List.of("a\nb")), new byte[0]);
          case "too-long" -> new Response(200, Map.of("content-length", List.of("2")), new byte[3]);
          default -> right.handle(request);
        };
      }

      /** It waits for a call that hangs. */
      @Override
      public synchronized void stop() throws Exception {
        right.stop();
      }
    };
  }

  private static Response echo(Request request) {
    Map<String, List<String>> headers = new LinkedHashMap<>();
    headers.put("x-seen", List.of(request.method(), request.path(), "" + request.query(), HexFormat.of().formatHex(request.body())));
    headers.put("X-Tags", request.headers().get("x-tag"));
    return new Response(299, headers, "\0\u00ff\r\n".getBytes(StandardCharsets.ISO_8859_1));
  }
}
