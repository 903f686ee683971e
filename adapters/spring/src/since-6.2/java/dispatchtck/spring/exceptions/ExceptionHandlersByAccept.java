package dispatchtck.spring.exceptions;

import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** The media types that an exception handler produces. */
final class ExceptionHandlersByAccept implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().field(Definition.ExceptionHandler.PRODUCES, Signature.class,
        (types, method) -> method.marked(Mark.of(ExceptionHandler.class).with("produces", types)));
  }
}
