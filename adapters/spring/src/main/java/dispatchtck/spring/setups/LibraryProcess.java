package dispatchtck.spring.setups;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dispatchtck.helper.Protocol;
import dispatchtck.helper.ProtocolServer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * This adapter once more, in a JVM with more libraries on its class path. Spring keeps what it finds there in static
 * fields, so one JVM can't be both with and without a library. It is started by its first call.
 */
public final class LibraryProcess {
  /** Such a process has its mark in this system property. */
  private static final String MARK = "dispatchtck.libraryProcess";
  private static final String APPS = "/apps/";

  private final List<String> libraries;
  /** In front of the ids of its applications, which it counts from 1 as well. */
  private final String mark;
  private final InetAddress address;
  private Process process;
  private int port;
  private boolean isReady;

  LibraryProcess(List<String> libraries) {
    this.libraries = libraries;
    mark = String.join("-", libraries) + "-";
    InetAddress own = ProtocolServer.addressFromEnvironment().getAddress();
    address = own.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : own;
  }

  /** If this JVM is such a process, has it end with the one that started it, however that ends. */
  public static void endWithParent() {
    if (System.getProperty(MARK) == null) {
      return;
    }
    Thread watch = new Thread(() -> {
      try {
        System.in.read();
      } catch (IOException broken) {
        // A broken pipe says the same as one that has ended.
      }
      System.exit(0);
    });
    watch.setDaemon(true);
    watch.start();
  }

  /** The id by which the kit knows an application of this JVM. */
  public static String idSeenFromOutside(String id) {
    return System.getProperty(MARK, "") + id;
  }

  boolean serves(String path) {
    return path.startsWith(APPS + mark + "app-");
  }

  Protocol.Reply answer(Protocol.Request request) {
    try {
      if (!startAndAskIfReady()) {
        return problem(503, "starting", "is starting.");
      }
      String path = serves(request.path()) ? APPS + request.path().substring((APPS + mark).length()) : request.path();
      String query = request.waitMillis() == null ? null : "wait=" + request.waitMillis();
      Protocol.Reply reply = call(request.method(), path, query, request.body());
      return path.equals("/apps") ? asSeenFromOutside(reply, request.serverName()) : reply;
    } catch (IOException | URISyntaxException failure) {
      return problem(500, "adapter-fault", "does not answer: " + failure);
    }
  }

  private Protocol.Reply problem(int status, String error, String state) {
    return Protocol.problem(status, error, "The JVM with the libraries " + libraries + " " + state, List.of());
  }

  private Protocol.Reply asSeenFromOutside(Protocol.Reply reply, String serverName) {
    JsonObject created = JsonParser.parseString(reply.json()).getAsJsonObject();
    if (created.has("id")) {
      created.addProperty("id", mark + created.get("id").getAsString());
    }
    if (created.has("baseUrl")) {
      URI base = URI.create(created.get("baseUrl").getAsString());
      created.addProperty("baseUrl", "http://" + serverName + ":" + base.getPort() + base.getRawPath());
    }
    return new Protocol.Reply(reply.status(), created.toString());
  }

  private synchronized boolean startAndAskIfReady() throws IOException, URISyntaxException {
    if (System.getProperty(MARK) != null) {
      throw new IOException("It was given their JARs, and still lacks their classes.");
    }
    if (process == null) {
      try (ServerSocket free = new ServerSocket(0, 0, address)) {
        port = free.getLocalPort();
      }
      ProcessBuilder builder = new ProcessBuilder(command()).inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE);
      builder.environment().put("PORT", Integer.toString(port));
      // The kit has had them from this JVM.
      builder.environment().remove("DISPATCH_TCK_FACTS");
      process = builder.start();
    }
    if (!process.isAlive()) {
      throw new IOException("It exited with code " + process.exitValue() + ".");
    }
    isReady = isReady || isListening();
    return isReady;
  }

  /** The libraries come last, so that a team's own version of one of their JARs counts. */
  private List<String> command() throws IOException, URISyntaxException {
    Path classes = Path.of(LibraryProcess.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path folder = classes.resolveSibling("libraries");
    String added = libraries.stream().map(name -> File.pathSeparator + folder.resolve(name) + File.separator + "*")
        .collect(Collectors.joining());
    List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-D" + MARK + "=" + mark, "-cp", inFile(System.getProperty("java.class.path") + added), "dispatchtck.spring.Main"));
    return command;
  }

  /** A team's class path may be too long for a command. The launcher reads such a file in the system's encoding. */
  private static String inFile(String argument) throws IOException {
    Path file = Files.createTempFile("class-path", ".txt");
    file.toFile().deleteOnExit();
    String quoted = '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return "@" + Files.writeString(file, quoted, Charset.forName(System.getProperty("native.encoding")));
  }

  private boolean isListening() throws URISyntaxException {
    try {
      return call("GET", "/info", null, "").status() == 200;
    } catch (IOException notYet) {
      return false;
    }
  }

  private Protocol.Reply call(String method, String path, String query, String body) throws IOException, URISyntaxException {
    URI uri = new URI("http", null, address.getHostAddress(), port, "/_tck" + path, query, null);
    HttpURLConnection connection = (HttpURLConnection) URI.create(uri.toASCIIString()).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestMethod(method);
    if (!body.isEmpty()) {
      connection.setDoOutput(true);
      connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
    int status = connection.getResponseCode();
    try (InputStream answer = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
      byte[] json = answer == null ? new byte[0] : answer.readAllBytes();
      return new Protocol.Reply(status, json.length == 0 ? null : new String(json, StandardCharsets.UTF_8));
    }
  }
}
