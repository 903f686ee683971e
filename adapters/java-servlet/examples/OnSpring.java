package example;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.servlet.*;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Spring's own servlet and annotations, with all that the first three stages need. */
public class OnSpring implements ServletFramework {
  public static void main(String[] arguments) {
    ServletAdapter.serve(OnSpring.class);
  }

  @Override
  public void describe(WebApp web, Table table) {
    web.framework("spring", "6.2").shares("org.springframework").servlet(DispatcherServlet.class)
        .parameter("contextClass", AnnotationConfigWebApplicationContext.class.getName())
        .parameter("contextConfigLocation", "generated, " + JsonSwitch.class.getName());

    table.controller(Controller.class);
    table.mapping(RequestMapping.class, "path").methods("method");
    table.argument(From.PATH, PathVariable.class).name("name");
    table.argument(From.PARAMETER, RequestParam.class).name("name").required("required").defaultValue("defaultValue");
    table.argument(From.HEADER, RequestHeader.class).name("name");
    table.argument(From.BODY, RequestBody.class);
    table.argument(From.MODEL, ModelAttribute.class).name("name");
    table.types(Type.INTEGER, Type.MAP, Type.PROFILE);
    table.takes(HttpServletResponse.class);
    table.text(ResponseBody.class);
    table.json(ResponseBody.class);
    table.declare(Settings.JSON_CONVERTER);
    table.status(ResponseStatus.class, "code");
    table.returns(Actions.ENTITY, ResponseEntity.class, entity -> ResponseEntity.status(entity.status())
        .headers(headers -> headers.setAll(entity.headers())).body(entity.text().orElse(null)),
        Actions.Entity.HEADERS, Actions.Entity.TEXT);
  }

  /** A DispatcherServlet with no configuration has no converter for JSON. */
  static final class JsonSwitch implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof RequestMappingHandlerAdapter adapter
          && Deployment.current().definition().settings().jsonConverter().orElse(false)) {
        adapter.getMessageConverters().add(new MappingJackson2HttpMessageConverter());
      }
      return bean;
    }
  }
}
