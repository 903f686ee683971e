package dispatchtck.servlet;

import dispatchtck.helper.Definition.Component;
import dispatchtck.helper.Trace;
import java.util.ArrayList;
import java.util.List;

/** Makes one application's calls. */
final class Calls {
  private final Call.Shared shared;
  private final Table table;

  Calls(Trace trace, Table table, Errors errors) {
    this.shared = new Call.Shared(trace, errors, table.scripts, table.writesCharacters);
    this.table = table;
  }

  /** The container's own request and response come last, for a callback that the framework gives none. */
  Call of(Component component, List<Object> given) {
    List<Object> all = new ArrayList<>();
    for (Object one : given) {
      if (table.isModel(one)) {
        all.add(table.modelEntries.apply(one));
      }
      all.add(one);
    }
    all.addAll(RequestValve.exchangeOfThisThread());
    return new Call(shared, component, all);
  }
}
