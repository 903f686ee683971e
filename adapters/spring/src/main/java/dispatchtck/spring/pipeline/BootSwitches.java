package dispatchtck.spring.pipeline;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** The ways in which an application turns parts of Boot's auto-configuration off. */
final class BootSwitches implements Concept {
  @EnableWebMvc
  static final class OwnWebMvc {}

  @Override
  public void define(Translation translation) {
    translation.property(Settings.STATIC_MAPPINGS, "spring.web.resources.add-mappings");
    translation.on(Stack.BOOT, Stack.MOCK_MVC_IN_BOOT).with(Settings.STATIC_MAPPINGS)
        .beans(Settings.MVC_AUTO_CONFIGURATION, Beans.Stage.CONTROLLERS, BootSwitches::takeOverIfAsked);
  }

  private static void takeOverIfAsked(App app, Beans beans) {
    if (!Settings.MVC_AUTO_CONFIGURATION.in(app.settings).orElse(true)) {
      beans.add("ownWebMvc", new OwnWebMvc());
    }
  }
}
