package dispatchtck.servlet;

import java.lang.reflect.InvocationTargetException;

/** What a {@link ServletFramework} said, in the classes of one class loader. */
record Description(WebApp web, Table table) {
  static Description of(Class<?> framework) {
    Description description = new Description(new WebApp(), new Table());
    try {
      ((ServletFramework) framework.getConstructor().newInstance()).describe(description.web, description.table);
    } catch (InvocationTargetException thrown) {
      throw new Mistake("The constructor of " + framework.getName() + " failed.", thrown.getCause());
    } catch (ReflectiveOperationException hidden) {
      throw new Mistake(framework.getName() + " has to be public, with a public constructor without parameters.");
    }
    description.web.check();
    description.table.check();
    return description;
  }
}
