package dispatchtck.spring;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;

/**
 * Multipart resolvers. Only the Commons resolver can be limited to some methods; the rest use the container's
 * parser.
 */
final class Uploads {
  private Uploads() {}

  static Optional<MultipartConfigElement> containerConfiguration(App app) {
    return app.definition.specs("multipartResolvers").stream()
        .filter(spec -> !spec.has("methods"))
        .findFirst()
        .map(spec -> new MultipartConfigElement("", spec.number("maxFileSize", -1), -1, 0));
  }

  static MultipartResolver resolver(App app, Spec spec) {
    return new Recorded(app, spec, spec.has("methods") ? RemovedIn6.commonsResolver(spec) : standardResolver(spec));
  }

  private static MultipartResolver standardResolver(Spec spec) {
    StandardServletMultipartResolver resolver = new StandardServletMultipartResolver();
    resolver.setStrictServletCompliance(spec.flag("strict"));
    resolver.setResolveLazily(spec.flag("lazy"));
    return resolver;
  }

  private record Recorded(App app, Spec spec, MultipartResolver real) implements MultipartResolver {
    @Override
    public boolean isMultipart(HttpServletRequest request) {
      return real.isMultipart(request);
    }

    @Override
    public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
      new Call(app, spec, request, null).runUnchecked("resolveMultipart");
      return real.resolveMultipart(request);
    }

    @Override
    public void cleanupMultipart(MultipartHttpServletRequest request) {
      new Call(app, spec, request, null).runUnchecked("cleanupMultipart");
      real.cleanupMultipart(request);
    }
  }
}
