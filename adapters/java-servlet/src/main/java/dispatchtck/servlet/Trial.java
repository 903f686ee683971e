package dispatchtck.servlet;

import dispatchtck.helper.Application;
import dispatchtck.helper.Inexpressible;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Serves one plain handler before the kit is let in. Any framework can do that, so a failure here is one of the
 * description, and only later ones count against the framework.
 */
record Trial(Deployments deployments, Description description) {
  private static final String PATH = "/check";
  private static final int TIMEOUT_MILLIS = 10_000;

  private record Outcome(boolean wasCalled, List<String> scanned, String answer, Throwable error) {}

  void run() throws Exception {
    WebApp web = description.web();
    Outcome outcome = serve(web.usesContextPath ? "/trial" : "");
    if (outcome.wasCalled()) {
      return;
    }
    if (outcome.scanned().isEmpty()) {
      throw new Mistake("The framework loaded no controller, so it seems to have scanned nothing: " + outcome.answer()
          + ". The controllers lie in the package \"" + web.scannedPackage + "\". Name that to the framework, with "
          + "web.parameter(...) or web.resource(...), or name the package that it scans with web.scans(...).",
          outcome.error());
    }
    if (web.usesContextPath && serve("").wasCalled()) {
      throw new Mistake("The framework finds a handler at the root, but not under a context path: " + outcome.answer()
          + ". If it is meant to run at the root alone, add web.ignoresContextPath().");
    }
    throw new Mistake("""
        The framework loaded this controller, but did not call its method: %s.
        %s
        If your users would write it otherwise, see table.controller, table.pathSyntax and table.alwaysTakes.
        A framework that routes by getPathInfo needs web.mappedTo("/*")."""
        .formatted(outcome.answer(), String.join("\n", outcome.scanned())), outcome.error());
  }

  private static Stream<String> linesOf(Class<?> controller) {
    return Stream.concat(Stream.of(controller), Stream.of(controller.getDeclaredMethods()))
        .map(part -> "  " + Stream.of(part.getAnnotations()).map(one -> one + " ").collect(Collectors.joining()) + part)
        .map(line -> line.replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z])", ""));
  }

  private Outcome serve(String contextPath) throws Exception {
    boolean hasMethods = description.table().mappings.stream().anyMatch(MappingRow::takesMethods);
    Deployment deployment = deployments.prepare(new Application("trial", """
        {"handlers": [{"name": "check", "paths": ["%s"], "script": []%s}]}"""
        .formatted(PATH, hasMethods ? ", \"methods\": [\"GET\"]" : "")));
    try {
      String path = contextPath + PATH;
      String answer = "GET " + path + " " + ask(deployments.start(deployment, contextPath), path);
      List<String> scanned = deployment.scannedControllers().stream().flatMap(Trial::linesOf).toList();
      return new Outcome(deployment.wasHandlerCalled(), scanned, answer, deployment.firstError().orElse(null));
    } catch (Inexpressible declined) {
      throw new Mistake("The table can't express a plain handler for GET. " + declined.getMessage());
    } catch (StartFailure failure) {
      throw new Mistake("The framework failed to start with one plain handler, in the package \""
          + description.web().scannedPackage + "\". See that it gets the parameters and files that it needs, and that "
          + "it scans that package.", failure.getCause());
    } finally {
      deployment.stop();
    }
  }

  private String ask(int port, String path) throws URISyntaxException {
    InetAddress host = deployments.address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : deployments.address;
    try {
      var connection = (HttpURLConnection) new URI("http", null, host.getHostAddress(), port, path, null, null).toURL()
          .openConnection(Proxy.NO_PROXY);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setInstanceFollowRedirects(false);
      int status = connection.getResponseCode();
      connection.disconnect();
      return "got status " + status;
    } catch (IOException failure) {
      return "got no response (" + failure.getMessage() + ")";
    }
  }
}
