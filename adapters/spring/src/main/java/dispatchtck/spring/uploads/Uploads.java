package dispatchtck.spring.uploads;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.FilterChain;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.MultipartFilter;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.util.WebUtils;

/**
 * Multipart resolvers. Only the Commons resolver can be limited to some methods; the rest use the container's
 * parser.
 */
final class Uploads implements Concept {
  @Override
  public void define(Translation translation) {
    translation.strategies("multipartResolvers", Uploads::resolver)
        .with("resolveMultipart", "cleanupMultipart", "strict", "lazy", "maxFileSize");
    UploadsByVersion.define(translation);
    translation.configure(ServletRegistration.Dynamic.class, Uploads::configureParser);
    translation.provide(BootProperties.class, (app, properties) -> standardResolver(app).ifPresent(
        spec -> spec.ifText("maxFileSize", size -> properties.put("spring.servlet.multipart.max-file-size", size))));
    translation.field("filters", "multipartResolver", FilterChain.class, Uploads::resolvingFirst);
    translation.field("filters", "resolvesUploads", FilterChain.class, Uploads::resolvingByDefault);
    translation.observation("multipart", (call, name) -> multipart(call) != null);
    translation.observation("files", Uploads::files);
    translation.spelling(MultipartFile.class, (app, file) -> describe(file));
    translation.errorKind("upload-too-large", MaxUploadSizeExceededException.class);
    translation.errorKind("bad-multipart", MultipartException.class);
  }

  private static Optional<Spec> standardResolver(App app) {
    return app.definition.specs("multipartResolvers").stream().filter(spec -> !spec.has("methods")).findFirst();
  }

  private static void configureParser(App app, ServletRegistration.Dynamic dispatcher) {
    standardResolver(app)
        .map(spec -> new MultipartConfigElement("", spec.number("maxFileSize", -1), -1, 0))
        .or(() -> app.definition.specs("filters").stream()
            .filter(filter -> filter.flag("resolvesUploads"))
            .findFirst()
            .map(filter -> new MultipartConfigElement("")))
        .ifPresent(dispatcher::setMultipartConfig);
  }

  private static MultipartResolver resolver(App app, Spec spec) {
    return new Recorded(app, spec, spec.has("methods") ? UploadsByVersion.commonsResolver(spec) : standard(spec));
  }

  private static MultipartResolver standard(Spec spec) {
    StandardServletMultipartResolver resolver = new StandardServletMultipartResolver();
    resolver.setStrictServletCompliance(spec.flag("strict"));
    resolver.setResolveLazily(spec.flag("lazy"));
    return resolver;
  }

  private static FilterChain resolvingFirst(App app, Spec filter, FilterChain chain) {
    return (request, response) -> new MultipartFilter() {
      @Override
      protected MultipartResolver lookupMultipartResolver() {
        String name = filter.text("multipartResolver");
        return app.dispatcher.getWebApplicationContext().getBean(name, MultipartResolver.class);
      }
    }.doFilter(request, response, chain);
  }

  private static FilterChain resolvingByDefault(App app, Spec filter, FilterChain chain) {
    if (!filter.flag("resolvesUploads")) {
      return chain;
    }
    return (request, response) -> {
      MultipartFilter resolving = new MultipartFilter();
      resolving.setServletContext(request.getServletContext());
      resolving.doFilter(request, response, chain);
    };
  }

  private static MultipartHttpServletRequest multipart(Call call) {
    return WebUtils.getNativeRequest(call.request, MultipartHttpServletRequest.class);
  }

  private static List<MultipartFile> files(Call call, String name) {
    MultipartHttpServletRequest request = multipart(call);
    return request == null || request.getFiles(name).isEmpty() ? null : request.getFiles(name);
  }

  private static String describe(MultipartFile file) {
    String content = new String(Unchecked.call(file::getBytes), StandardCharsets.UTF_8);
    return file.getOriginalFilename() + " (" + file.getContentType() + "): " + content;
  }

  private record Recorded(App app, Spec spec, MultipartResolver real) implements MultipartResolver {
    @Override
    public boolean isMultipart(HttpServletRequest request) {
      return real.isMultipart(request);
    }

    @Override
    public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
      Script.runUnchecked(new Call(app, spec, request, null), "resolveMultipart");
      return real.resolveMultipart(request);
    }

    @Override
    public void cleanupMultipart(MultipartHttpServletRequest request) {
      Script.runUnchecked(new Call(app, spec, request, null), "cleanupMultipart");
      real.cleanupMultipart(request);
    }
  }
}
