package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;

/** Holds a script until the kit lets it go on. */
final class Signals implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().effect(Actions.WAIT, (call, action) -> call.app.trace.await(action.signal()));
  }
}
