package dispatchtck.spring.flash;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Exposed;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Flash attributes, and the manager that keeps them from one request to the next. */
final class Flash implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().strategies(Definition.FLASH_MANAGERS, Flash::manager).with(Definition.FlashManager.LIFETIME)
        .observation(What.INPUT_FLASH, (call, name) -> RequestContextUtils.getInputFlashMap(call.request))
        .observation(What.OUTPUT_FLASH, (call, name) -> RequestContextUtils.getOutputFlashMap(call.request));
    translation.provide(Exposed.class, new Exposed("flashManager", RequestContextUtils::getFlashMapManager));
  }

  private static FlashMapManager manager(App app, Definition.FlashManager spec) {
    SessionFlashMapManager manager = new SessionFlashMapManager();
    spec.lifetime().map(Long::intValue).ifPresent(manager::setFlashMapTimeout);
    return manager;
  }
}
