package dispatchtck.spring.boot;

import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.web.context.support.StandardServletEnvironment;

/**
 * The variables of the shell that the kit has kept from Spring, for a placeholder such as ${SERVER_NAME} in a team's
 * file. It is a stub, which Boot binds nothing from: beside any other source that can't be listed, Boot would try every
 * property that it knows at each start.
 */
final class SetAsideVariables extends PropertySource.StubPropertySource {
  private SetAsideVariables() {
    super("variables set aside");
  }

  static ConfigurableEnvironment inNewEnvironment() {
    ConfigurableEnvironment environment = new StandardServletEnvironment();
    environment.getPropertySources().addLast(new SetAsideVariables());
    return environment;
  }

  @Override
  public String getProperty(String name) {
    boolean isVariable = !name.contains(".") && !name.equals("debug") && !name.equals("trace")
        // Boot asks for this one by the variable's name too.
        && !name.equals("SPRING_APPLICATION_JSON");
    return isVariable ? System.getenv("DISPATCH_TCK_ASIDE_" + name) : null;
  }
}
