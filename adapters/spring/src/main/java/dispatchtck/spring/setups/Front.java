package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.FunctionHost.Request;
import dispatchtck.spring.contracts.FunctionHost.Response;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.springframework.util.LinkedCaseInsensitiveMap;

/**
 * Carries one request and its response over each connection, as they are. Any real server would check the path, drop
 * the body of a HEAD or mend a header, and so supply what the function behind it lacks.
 */
public final class Front {
  private static final String TRANSFER_ENCODING = "Transfer-Encoding";

  private final ServerSocket server;
  private final Function<Request, Response> answering;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Listens on a free port. */
  public Front(String address, Function<Request, Response> answering) throws IOException {
    this.server = new ServerSocket(0, 0, InetAddress.getByName(address));
    this.answering = answering;
    threads.submit(() -> {
      while (true) {
        Socket client = server.accept();
        threads.submit(() -> serve(client));
      }
    });
  }

  public int port() {
    return server.getLocalPort();
  }

  /** Interrupts the calls that are under way, and does not wait for them. */
  void close() throws IOException {
    threads.shutdownNow();
    server.close();
  }

  private Void serve(Socket client) throws IOException {
    try (client) {
      Request request = read(new BufferedInputStream(client.getInputStream()));
      client.getOutputStream().write(bytesOf(answering.apply(request), request.method()));
    }
    return null;
  }

  private static Request read(InputStream input) throws IOException {
    String start = line(input);
    Map<String, List<String>> headers = new LinkedCaseInsensitiveMap<>(Locale.ROOT);
    for (String line = line(input); !line.isEmpty(); line = line(input)) {
      String[] field = line.split(":", 2);
      headers.computeIfAbsent(field[0], name -> new ArrayList<>()).add(field[1].strip());
    }
    byte[] body = headers.containsKey(TRANSFER_ENCODING)
        ? chunks(input) : input.readNBytes(Integer.parseInt(headers.getOrDefault("Content-Length", List.of("0")).get(0)));
    int afterMethod = start.indexOf(' ');
    return new Request(start.substring(0, afterMethod), start.substring(afterMethod + 1, start.lastIndexOf(' ')), headers, body);
  }

  private static byte[] chunks(InputStream input) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    int size;
    do {
      size = Integer.parseInt(line(input), 16);
      body.write(input.readNBytes(size));
      line(input);
    } while (size > 0);
    return body.toByteArray();
  }

  private static String line(InputStream input) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = input.read(); next != '\n'; next = input.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }

  private static byte[] bytesOf(Response response, String method) {
    StringBuilder head = new StringBuilder("HTTP/1.1 " + response.status() + " \r\nConnection: close\r\n");
    // A line break can't travel in a header, so it is shown as its escape.
    response.headers().forEach((name, values) -> values.forEach(
        value -> head.append((name + ": " + value).replace("\r", "\\r").replace("\n", "\\n") + "\r\n")));
    String body = new String(response.body(), StandardCharsets.ISO_8859_1);
    boolean hasChunks = saysChunked(response) && !(method.equals("HEAD") && body.isEmpty());
    return (head + "\r\n" + (hasChunks ? inChunks(body) : body)).getBytes(StandardCharsets.ISO_8859_1);
  }

  private static boolean saysChunked(Response response) {
    return response.headers().entrySet().stream().anyMatch(header -> header.getKey().equalsIgnoreCase(TRANSFER_ENCODING)
        && header.getValue().stream().anyMatch(value -> value.toLowerCase(Locale.ROOT).endsWith("chunked")));
  }

  private static String inChunks(String body) {
    return (body.isEmpty() ? "" : Integer.toHexString(body.length()) + "\r\n" + body + "\r\n") + "0\r\n\r\n";
  }
}
