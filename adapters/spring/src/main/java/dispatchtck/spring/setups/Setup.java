package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Deployment;

/** A way to configure Spring. It builds an application from the concepts, and knows no host. */
public interface Setup {
  Deployment build(App app);
}
