package example;

import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.servlet.ServletAdapter;
import dispatchtck.servlet.ServletFramework;
import dispatchtck.servlet.Table;
import dispatchtck.servlet.WebApp;
import example.framework.TinyServlet;
import example.framework.Web;
import jakarta.servlet.http.HttpServletResponse;

/** Name your servlet and your annotations here. The helper writes the controllers, into the package "generated". */
public final class MyAdapter implements ServletFramework {
  public static void main(String[] arguments) {
    ServletAdapter.serve(MyAdapter.class);
  }

  @Override
  public void describe(WebApp web, Table table) {
    web.framework("my-framework", "0.0.0").servlet(TinyServlet.class).parameter("scanPackage", "generated");

    table.controller(Web.Controller.class);
    table.mapping(Web.RequestMapping.class, "value").methods("method");
    table.argument(From.PATH, Web.PathVariable.class).name("value");
    table.argument(From.PARAMETER, Web.RequestParam.class).name("value");
    table.types(Type.INTEGER);
    table.takes(HttpServletResponse.class);
    table.text(Web.ResponseBody.class);
  }
}
