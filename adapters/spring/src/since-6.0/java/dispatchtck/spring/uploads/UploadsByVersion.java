package dispatchtck.spring.uploads;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.multipart.MultipartResolver;

/** For the versions that lack the Commons multipart resolver. */
final class UploadsByVersion {
  private UploadsByVersion() {}

  static void define(Translation translation) {
    // No other resolver can be limited to some methods.
  }

  static MultipartResolver commonsResolver(Spec spec) {
    throw new Inexpressible("Spring 6 removed the Commons multipart resolver, which \"" + spec.name() + "\" needs.");
  }
}
