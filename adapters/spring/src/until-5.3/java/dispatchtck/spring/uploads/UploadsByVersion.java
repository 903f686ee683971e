package dispatchtck.spring.uploads;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.commons.CommonsMultipartResolver;

/** The Commons multipart resolver, for the versions that still have it. */
final class UploadsByVersion {
  private UploadsByVersion() {}

  static void define(Translation translation) {
    translation.declare("multipartResolvers.methods");
  }

  static MultipartResolver commonsResolver(Spec spec) {
    CommonsMultipartResolver resolver = new CommonsMultipartResolver();
    resolver.setSupportedMethods(spec.array("methods"));
    resolver.setResolveLazily(spec.flag("lazy"));
    resolver.setMaxUploadSizePerFile(spec.number("maxFileSize", -1));
    return resolver;
  }
}
