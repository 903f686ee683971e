package dispatchtck.spring.invocation;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Settings.JsonNaming;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Result;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Translation;
import java.math.BigDecimal;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ResponseBody;

/** How Jackson is set up, and the values that only it writes. */
final class Json implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().result(Result.of(Actions.DECIMAL, (call, action) -> new BigDecimal(action.digits())));
    translation.refine(Definition.Scripted.class, Signature.class, (app, spec, method) ->
        Script.returns(app, spec, Actions.DECIMAL) ? method.marked(Mark.of(ResponseBody.class)) : method);

    translation.onMvc().with(JsonNaming.SNAKE, JsonNaming.KEBAB);
    translation.on(Stack.WEBFLUX_IN_BOOT).with(JsonNaming.SNAKE, JsonNaming.KEBAB);
    translation.provide(BootProperties.class, (app, properties) -> JsonNaming.of(app.settings)
        .ifPresent(naming -> properties.put("spring.jackson.property-naming-strategy", switch (naming) {
          case SNAKE -> "SNAKE_CASE";
          case KEBAB -> "KEBAB_CASE";
        })));
  }

  /** For an application that has none from Boot. */
  static HttpMessageConverter<?> converterFor(App app) {
    return JsonNaming.of(app.settings).<HttpMessageConverter<?>>map(ConvertersByVersion::jsonWith)
        .orElse(ConvertersByVersion.JSON);
  }
}
