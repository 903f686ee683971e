package dispatchtck.spring.container;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Translation;

/** Boot's properties for compression. They reach Tomcat's connector, so such an application can't share one. */
final class Compression implements Concept {
  @Override
  public void define(Translation translation) {
    translation.property(Settings.COMPRESSION, "server.compression.enabled");
    translation.property(Settings.COMPRESSION_MIN_SIZE, "server.compression.min-response-size");
    translation.on(Stack.BOOT)
        .setting(Settings.COMPRESSION, Deployment.class, (deployment, on) -> deployment.needsOwnServer = true)
        .setting(Settings.COMPRESSION_MIN_SIZE, Deployment.class, (deployment, size) -> deployment.needsOwnServer = true);
  }
}
