package dispatchtck.spring.security;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.SecurityChain;
import dispatchtck.helper.Definition.SecurityChain.OpenDispatches;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Library;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Translation;
import java.util.List;

/** Spring Security, as Boot's starter brings it. This class is loaded without it too, so {@link Chains} has its types. */
final class Security implements Concept {
  private static final String DENIAL = "org.springframework.security.access.AccessDeniedException";

  @Override
  public void define(Translation translation) {
    translation.provide(Library.class, new Library("security", "org.springframework.security.web.SecurityFilterChain",
        definition -> !definition.securityChains().isEmpty()));
    translation.on(Stack.BOOT).beans(Definition.SECURITY_CHAINS, Beans.Stage.INTERCEPTORS, Security::register)
        .with(SecurityChain.OPEN, SecurityChain.BARRED, OpenDispatches.FORWARD, OpenDispatches.ASYNC, OpenDispatches.ERROR)
        .with(SecurityChain.KEEPS_USER, SecurityChain.NO_ENTRY_POINT, SecurityChain.DECIDES_CORS)
        .effect(Actions.DENY_ACCESS, (call, action) -> Chains.denyAccess());
    translation.errorKindIfPresent(ErrorKind.ACCESS_DENIED, DENIAL);
  }

  private static void register(App app, Beans beans) {
    List<SecurityChain> chains = app.definition.securityChains();
    if (chains.size() > 1) {
      throw new Inexpressible("The first security chain takes every request, so there can be no second.");
    }
    if (chains.isEmpty() && Actions.DENY_ACCESS.in(app.definition).findAny().isPresent()) {
      throw new Inexpressible("Only an application with a security chain can deny access.");
    }
    chains.forEach(chain -> Chains.register(chain, beans));
  }
}
