package dispatchtck.spring.uploads;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Refinement;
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

/** Multipart resolvers, which use the container's parser. Other concepts may refine each MultipartResolver. */
final class Uploads implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().strategies(Definition.MULTIPART_RESOLVERS, Uploads::resolver)
        .with(Definition.MultipartResolver.RESOLVE_MULTIPART, Definition.MultipartResolver.CLEANUP_MULTIPART)
        .with(Definition.MultipartResolver.STRICT, Definition.MultipartResolver.LAZY)
        .with(Definition.MultipartResolver.MAX_FILE_SIZE, Definition.Filter.MULTIPART_RESOLVER)
        .observation(What.MULTIPART, (call, name) -> multipart(call) != null)
        .observation(What.FILES, Uploads::files);
    translation.configure(ServletRegistration.Dynamic.class, Uploads::configureParser);
    translation.provide(BootProperties.class, (app, properties) -> standardResolver(app)
        .flatMap(Definition.MultipartResolver::maxFileSize)
        .ifPresent(size -> properties.put("spring.servlet.multipart.max-file-size", size.toString())));
    translation.refine(Definition.Filter.class, FilterChain.class,
        (app, filter, chain) -> filter.multipartResolver().map(name -> resolvingFirst(app, name, chain)).orElse(chain));
    translation.onMvc().field(Definition.Filter.RESOLVES_UPLOADS, FilterChain.class, Uploads::resolvingByDefault);
    translation.spelling(MultipartFile.class, (app, file) -> describe(file));
    translation.errorKind(ErrorKind.UPLOAD_TOO_LARGE, MaxUploadSizeExceededException.class);
    translation.errorKind(ErrorKind.BAD_MULTIPART, MultipartException.class);
  }

  private static Optional<Definition.MultipartResolver> standardResolver(App app) {
    return app.definition.multipartResolvers().stream()
        .filter(spec -> !Definition.MultipartResolver.METHODS.isIn(spec)).findFirst();
  }

  private static void configureParser(App app, ServletRegistration.Dynamic dispatcher) {
    standardResolver(app)
        .map(spec -> new MultipartConfigElement("", spec.maxFileSize().orElse(-1L), -1, 0))
        .or(() -> app.definition.filters().stream().filter(Definition.Filter::resolvesUploads).findFirst()
            .map(filter -> new MultipartConfigElement("")))
        .ifPresent(dispatcher::setMultipartConfig);
  }

  private static MultipartResolver resolver(App app, Definition.MultipartResolver spec) {
    StandardServletMultipartResolver resolver = new StandardServletMultipartResolver();
    resolver.setStrictServletCompliance(spec.strict());
    resolver.setResolveLazily(spec.lazy());
    return new Recorded(app, spec, Refinement.apply(app, spec, MultipartResolver.class, resolver));
  }

  private static FilterChain resolvingFirst(App app, String name, FilterChain chain) {
    return (request, response) -> new MultipartFilter() {
      @Override
      protected MultipartResolver lookupMultipartResolver() {
        return app.dispatcher.getWebApplicationContext().getBean(name, MultipartResolver.class);
      }
    }.doFilter(request, response, chain);
  }

  private static FilterChain resolvingByDefault(boolean resolves, FilterChain chain) {
    if (!resolves) {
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

  private record Recorded(App app, Definition.MultipartResolver spec, MultipartResolver real)
      implements MultipartResolver {
    @Override
    public boolean isMultipart(HttpServletRequest request) {
      return real.isMultipart(request);
    }

    @Override
    public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
      Script.runUnchecked(new Call(app, spec, request, null), Definition.MultipartResolver.RESOLVE_MULTIPART);
      return real.resolveMultipart(request);
    }

    @Override
    public void cleanupMultipart(MultipartHttpServletRequest request) {
      Script.runUnchecked(new Call(app, spec, request, null), Definition.MultipartResolver.CLEANUP_MULTIPART);
      real.cleanupMultipart(request);
    }
  }
}
