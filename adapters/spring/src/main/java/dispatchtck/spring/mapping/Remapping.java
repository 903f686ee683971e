package dispatchtck.spring.mapping;

import dispatchtck.helper.Actions;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.HandlerNames;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import java.util.Map;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Mappings that are added or removed while the application runs. */
final class Remapping implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvc().effect(Actions.MAP, Remapping::map).effect(Actions.UNMAP, Remapping::unmap);
  }

  private static void map(Call call, Actions.Map action) {
    for (RequestMappingHandlerMapping mapping : mappings(call.app)) {
      // Actuator has such a mapping too, without this handler.
      entriesOf(call.app, mapping, action.name()).stream().findFirst().ifPresent(known -> mapping.registerMapping(
          known.getKey().mutate().paths(action.path()).build(), known.getValue().getBean(), known.getValue().getMethod()));
    }
  }

  private static void unmap(Call call, Actions.Unmap action) {
    for (RequestMappingHandlerMapping mapping : mappings(call.app)) {
      entriesOf(call.app, mapping, action.name()).forEach(entry -> mapping.unregisterMapping(entry.getKey()));
    }
  }

  private static List<RequestMappingHandlerMapping> mappings(App app) {
    return app.dispatcher.getHandlerMappings().stream()
        .filter(RequestMappingHandlerMapping.class::isInstance).map(RequestMappingHandlerMapping.class::cast).toList();
  }

  private static List<Map.Entry<RequestMappingInfo, HandlerMethod>> entriesOf(
      App app, RequestMappingHandlerMapping mapping, String handler) {
    return mapping.getHandlerMethods().entrySet().stream()
        .filter(entry -> handler.equals(HandlerNames.of(app, entry.getValue()))).toList();
  }
}
