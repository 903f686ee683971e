package dispatchtck.spring.mockmvc;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;

/**
 * Carries one request and its answer over each connection, as they are. Any real server would check the path, drop
 * the body of a HEAD or mend a header, and so supply what MockMvc lacks.
 */
final class Front {
  record Request(String method, String target, HttpHeaders headers, byte[] body) {}

  record Answer(int status, HttpHeaders headers, byte[] body) {}

  private final ServerSocket server;
  private final Function<Request, Answer> answering;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Front(String address, Function<Request, Answer> answering) throws IOException {
    this.server = new ServerSocket(0, 0, InetAddress.getByName(address));
    this.answering = answering;
    threads.submit(() -> {
      while (true) {
        Socket client = server.accept();
        threads.submit(() -> serve(client));
      }
    });
  }

  int port() {
    return server.getLocalPort();
  }

  private Void serve(Socket client) throws IOException {
    try (client) {
      Answer answer = answering.apply(read(new BufferedInputStream(client.getInputStream())));
      client.getOutputStream().write(bytesOf(answer));
    }
    return null;
  }

  private static Request read(InputStream input) throws IOException {
    String[] start = line(input).split(" ");
    HttpHeaders headers = new HttpHeaders();
    for (String line = line(input); !line.isEmpty(); line = line(input)) {
      String[] field = line.split(":", 2);
      headers.add(field[0], field[1].strip());
    }
    byte[] body = headers.containsKey("Transfer-Encoding")
        ? chunks(input) : input.readNBytes((int) Math.max(headers.getContentLength(), 0));
    return new Request(start[0], start[1], headers, body);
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

  private static byte[] bytesOf(Answer answer) throws IOException {
    StringBuilder head = new StringBuilder("HTTP/1.1 " + answer.status() + " \r\nConnection: close\r\n");
    // A line break can't travel in a header, so it is shown as its escape.
    answer.headers().forEach((name, values) -> values.forEach(
        value -> head.append(name + ": " + value.replace("\r", "\\r").replace("\n", "\\n") + "\r\n")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(head.append("\r\n").toString().getBytes(StandardCharsets.ISO_8859_1));
    bytes.write(answer.body());
    return bytes.toByteArray();
  }
}
