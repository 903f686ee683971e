package dispatchtck.spring;

import java.util.Set;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.commons.CommonsMultipartResolver;

/** What Spring 6 removed, for the versions that still have it. */
final class RemovedIn6 {
  static final Set<String> LACKING = Set.of();

  private RemovedIn6() {}

  static MultipartResolver commonsResolver(Spec spec) {
    CommonsMultipartResolver resolver = new CommonsMultipartResolver();
    resolver.setSupportedMethods(spec.array("methods"));
    resolver.setResolveLazily(spec.flag("lazy"));
    resolver.setMaxUploadSizePerFile(spec.number("maxFileSize", -1));
    return resolver;
  }
}
