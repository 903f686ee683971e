package dispatchtck.spring.contracts;

import dispatchtck.helper.Protocol;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;

/** The protocol as a servlet, to be mapped to /_tck/*. */
@SuppressWarnings("serial")
public final class ProtocolServlet extends HttpServlet {
  private final Function<Protocol.Request, Protocol.Reply> protocol;

  public ProtocolServlet(Function<Protocol.Request, Protocol.Reply> protocol) {
    this.protocol = protocol;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
    // The body comes first: asking for a parameter would use up a definition that was sent as a form.
    String body = new String(request.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String path = Objects.toString(request.getPathInfo(), "");
    Protocol.Reply reply = protocol.apply(
        new Protocol.Request(request.getMethod(), path, request.getParameter("wait"), request.getServerName(), body));
    response.setStatus(reply.status());
    if (reply.json() != null) {
      response.setContentType("application/json");
      response.getOutputStream().write(reply.json().getBytes(StandardCharsets.UTF_8));
    }
  }
}
