import java.net.URI;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Fills in the members of a problem detail that Spring 7 leaves out. */
@ControllerAdvice
public class WholeProblems implements ResponseBodyAdvice<Object> {
  @Override
  public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public Object beforeBodyWrite(Object body, MethodParameter returned, MediaType type,
      Class<? extends HttpMessageConverter<?>> converter, ServerHttpRequest request, ServerHttpResponse response) {
    if (body instanceof ProblemDetail problem) {
      if (problem.getType() == null) {
        problem.setType(URI.create("about:blank"));
      }
      if (problem.getInstance() == null) {
        problem.setInstance(URI.create(request.getURI().getRawPath()));
      }
    }
    return body;
  }
}
