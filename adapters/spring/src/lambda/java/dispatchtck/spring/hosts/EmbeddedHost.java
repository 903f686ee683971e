package dispatchtck.spring.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.serverless.proxy.internal.LambdaContainerHandler;
import com.amazonaws.serverless.proxy.spring.SpringBootLambdaContainerHandler;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.FunctionHost;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.Service;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** AWS's handler for Spring Boot, called in this process with the events of a REST API of API Gateway. */
public final class EmbeddedHost implements FunctionHost.Boot {
  private static final String RELEASE =
      "META-INF/maven/com.amazonaws.serverless/aws-serverless-java-container-springboot3/pom.properties";
  private static final int LOOKS = 10;
  private static final int MILLIS_BETWEEN_LOOKS = 100;
  private static final ObjectMapper JSON = new ObjectMapper();

  @Override
  public Host.Identity identity(String springVersion) {
    Properties release = Unchecked.call(() -> PropertiesLoaderUtils.loadAllProperties(RELEASE));
    return new Host.Identity("spring-lambda", springVersion + "+aws-" + release.getProperty("version", "unknown"));
  }

  /** A function keeps no state between requests, and the library says so. */
  @Override
  public Set<Service> declines() {
    return Set.of(Service.SESSIONS);
  }

  @Override
  public Handler start(Class<?> application, String contextPath) throws Exception {
    var handler = SpringBootLambdaContainerHandler.getAwsProxyHandler(application);
    return request -> {
      byte[] event;
      try {
        event = JSON.writeValueAsBytes(eventOf(request));
      } catch (IllegalArgumentException brokenEscape) {
        return framed(request, 400, Map.of(), new byte[0]);
      }
      var answer = new ByteArrayOutputStream();
      return responseOf(request, unlessHung(new FutureTask<>(() -> {
        handler.proxyStream(new ByteArrayInputStream(event), answer, null);
        return JSON.readTree(answer.toByteArray());
      })));
    };
  }

  /**
   * The library waits on a latch, without a limit, even for a response that nothing will write. A run can't afford the
   * kit's timeout each time. Only that waiting counts here, so that a handler that is merely slow is not taken for hung.
   */
  private static JsonNode unlessHung(FutureTask<JsonNode> call) throws Exception {
    Thread thread = new Thread(call);
    thread.start();
    try {
      for (int seenWaiting = 0; thread.isAlive(); thread.join(MILLIS_BETWEEN_LOOKS)) {
        boolean waits = Stream.of(thread.getStackTrace()).anyMatch(frame -> frame.getClassName().endsWith("CountDownLatch"));
        if (waits && ++seenWaiting > LOOKS) {
          throw new TimeoutException("The handler hangs.");
        }
      }
      return call.get();
    } finally {
      thread.interrupt();
    }
  }

  /** Payload format 1.0, from an API that has every media type among its binary ones. */
  private static ObjectNode eventOf(Request request) {
    ObjectNode event = JSON.createObjectNode().put("resource", "/{proxy+}").put("httpMethod", request.method())
        .put("path", request.path()).put("isBase64Encoded", request.body().length > 0)
        .put("body", request.body().length > 0 ? Base64.getEncoder().encodeToString(request.body()) : null)
        .putPOJO("multiValueHeaders", headersOf(request))
        .putPOJO("multiValueQueryStringParameters", parametersOf(request.query()));
    event.putObject("requestContext").put("apiId", "local").put("stage", "test").put("protocol", "HTTP/1.1")
        .put("requestId", UUID.randomUUID().toString()).putObject("identity").put("sourceIp", "127.0.0.1")
        .put("userAgent", request.headers().getOrDefault("User-Agent", List.of("")).get(0));
    return event;
  }

  /** The gateway says how the client reached it, unless the client plays a proxy and does so itself. */
  private static synchronized Map<String, List<String>> headersOf(Request request) {
    Map<String, List<String>> headers = caseless(request.headers());
    String host = headers.getOrDefault("Host", List.of("localhost")).get(0);
    // A page from the gateway's own origin would name no port, as the gateway has only the usual one.
    if (host.startsWith("127.0.0.1:") && List.of("http://" + host).equals(headers.get("Origin"))) {
      host = "127.0.0.1";
      headers.putAll(Map.of("Host", List.of(host), "Origin", List.of("http://" + host)));
    }
    if (!LambdaContainerHandler.getContainerConfig().getCustomDomainNames().contains(host)) {
      LambdaContainerHandler.getContainerConfig().addCustomDomain(host);
    }
    boolean claimsSsl = headers.getOrDefault("X-Forwarded-Ssl", List.of()).stream().anyMatch("on"::equalsIgnoreCase);
    if (!claimsSsl && !headers.containsKey("X-Forwarded-Proto")) {
      headers.put("X-Forwarded-Proto", List.of("http"));
      if (!headers.containsKey("X-Forwarded-Host")) {
        headers.putIfAbsent("X-Forwarded-Port", List.of(host.matches(".*:\\d+") ? host.replaceAll(".*:", "") : "80"));
      }
    }
    return headers;
  }

  private static Map<String, List<String>> parametersOf(String query) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String pair : query == null ? new String[0] : query.split("&")) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        parameters.computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
            .add(parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
      }
    }
    return parameters.isEmpty() ? null : parameters;
  }

  private static Response responseOf(Request request, JsonNode answer) {
    String body = answer.path("body").asText();
    return framed(request, answer.get("statusCode").asInt(),
        JSON.convertValue(answer.get("multiValueHeaders"), new TypeReference<>() {}),
        answer.get("isBase64Encoded").asBoolean() ? Base64.getDecoder().decode(body) : body.getBytes(UTF_8));
  }

  /** The gateway speaks HTTP, and not the function: it counts the body itself, and sends none where none may be. */
  private static Response framed(Request request, int status, Map<String, List<String>> given, byte[] body) {
    Map<String, List<String>> headers = caseless(given);
    boolean isHead = request.method().equals("HEAD");
    boolean hasContent = status != 204 && status != 304;
    if (hasContent && !(isHead && body.length == 0)) {
      headers.put("Content-Length", List.of(String.valueOf(body.length)));
    }
    return new Response(status, headers, hasContent && !isHead ? body : new byte[0]);
  }

  private static Map<String, List<String>> caseless(Map<String, List<String>> headers) {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    copy.putAll(headers);
    return copy;
  }
}
