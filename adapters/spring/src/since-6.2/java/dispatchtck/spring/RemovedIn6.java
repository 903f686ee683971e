package dispatchtck.spring;

import java.util.Set;
import org.springframework.web.multipart.MultipartResolver;

/** What Spring 6 removed, for the versions that lack it. */
final class RemovedIn6 {
  static final Set<String> LACKING = Set.of("multipartResolvers.methods");

  private RemovedIn6() {}

  static MultipartResolver commonsResolver(Spec spec) {
    throw new Inexpressible("Spring 6 removed the Commons multipart resolver, which \"" + spec.name() + "\" needs.");
  }
}
