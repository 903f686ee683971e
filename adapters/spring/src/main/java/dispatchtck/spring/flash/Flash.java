package dispatchtck.spring.flash;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Flash attributes, and the manager that keeps them from one request to the next. */
final class Flash implements Concept {
  @Override
  public void define(Translation translation) {
    translation.strategies("flashManagers", Flash::manager).with("lifetime");
    translation.exposed("flashManager", RequestContextUtils::getFlashMapManager);
    translation.observation("inputFlash", (call, name) -> RequestContextUtils.getInputFlashMap(call.request));
    translation.observation("outputFlash", (call, name) -> RequestContextUtils.getOutputFlashMap(call.request));
  }

  private static FlashMapManager manager(App app, Spec spec) {
    SessionFlashMapManager manager = new SessionFlashMapManager();
    spec.ifInteger("lifetime", manager::setFlashMapTimeout);
    return manager;
  }
}
