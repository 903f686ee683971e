import dispatchtck.spring.contracts.FunctionHost;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A function that is known to be right: it has a real server answer. That closes the connection once all its work is done. */
record Forwarding(int port, Runnable stopping) implements FunctionHost.Handler {
  @Override
  public FunctionHost.Response handle(FunctionHost.Request request) throws IOException {
    StringBuilder sent = new StringBuilder(request.method() + " " + request.target() + " HTTP/1.1\r\n");
    request.headers().forEach((name, values) -> values.forEach(value -> sent.append(name + ": " + value + "\r\n")));
    sent.append("Connection: close\r\n\r\n");
    String body = new String(request.body(), StandardCharsets.ISO_8859_1);
    String chunk = body.isEmpty() ? "" : Integer.toHexString(body.length()) + "\r\n" + body + "\r\n";
    sent.append(request.headers().containsKey("transfer-encoding") ? chunk + "0\r\n\r\n" : body);
    try (Socket server = new Socket("127.0.0.1", port)) {
      server.getOutputStream().write(sent.toString().getBytes(StandardCharsets.ISO_8859_1));
      return parse(new String(server.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1));
    }
  }

  private static FunctionHost.Response parse(String answer) {
    String[] parts = answer.split("\r\n\r\n", 2);
    List<String> lines = List.of(parts[0].split("\r\n"));
    Map<String, List<String>> headers = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] field = line.split(": ?", 2);
      headers.computeIfAbsent(field[0], name -> new ArrayList<>()).add(field[1]);
    }
    headers.remove("Connection");
    boolean isChunked = headers.containsKey("Transfer-Encoding") && !parts[1].isEmpty();
    byte[] body = isChunked ? joined(parts[1]) : parts[1].getBytes(StandardCharsets.ISO_8859_1);
    return new FunctionHost.Response(Integer.parseInt(lines.get(0).split(" ")[1]), headers, body);
  }

  private static byte[] joined(String chunks) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int at = 0; at < chunks.length();) {
      int start = chunks.indexOf('\n', at) + 1;
      int end = start + Integer.parseInt(chunks.substring(at, start).strip(), 16);
      body.writeBytes(chunks.substring(start, end).getBytes(StandardCharsets.ISO_8859_1));
      at = end + 2;
    }
    return body.toByteArray();
  }

  @Override
  public void stop() {
    stopping.run();
  }
}
