package dispatchtck.spring.uploads;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.commons.CommonsMultipartResolver;

/** The Commons multipart resolver, which Spring 6 removed. No other can be limited to some methods. */
final class CommonsUploads implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().with(Definition.MultipartResolver.METHODS);
    translation.refine(Definition.MultipartResolver.class, MultipartResolver.class,
        (app, spec, standard) -> Definition.MultipartResolver.METHODS.isIn(spec) ? resolver(spec) : standard);
  }

  private static MultipartResolver resolver(Definition.MultipartResolver spec) {
    CommonsMultipartResolver resolver = new CommonsMultipartResolver();
    resolver.setSupportedMethods(spec.methods().toArray(String[]::new));
    resolver.setResolveLazily(spec.lazy());
    resolver.setMaxUploadSizePerFile(spec.maxFileSize().orElse(-1L));
    return resolver;
  }
}
