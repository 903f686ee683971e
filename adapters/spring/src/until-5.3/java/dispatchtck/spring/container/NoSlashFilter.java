package dispatchtck.spring.container;

import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Translation;

/** For the version that lacks the filter for trailing slashes. */
final class NoSlashFilter implements Concept {
  @Override
  public void define(Translation translation) {
    translation.configure(Deployment.class, (app, deployment) -> {
      if (app.definition.specs("filters").stream()
          .anyMatch(spec -> spec.is("kind", "trimsSlash") || spec.is("kind", "redirectsSlash"))) {
        throw new Inexpressible("The filter for trailing slashes came with Spring 6.2.");
      }
    });
  }
}
