package dispatchtck.servlet;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Inexpressible;
import java.util.Collections;

/** Declines a definition for what is true of it as a whole, though each of its capabilities is declared. */
final class Limits {
  private Limits() {}

  static void check(Definition definition, Table table) {
    for (String text : definition.spec().allTexts().toList()) {
      if (text.contains("${") || text.contains("#{")) {
        throw new Inexpressible("A framework might evaluate " + text + ", and a definition must stay data.");
      }
    }
    boolean hasJson = table.returns.stream().anyMatch(row -> row.verb() == Actions.DATA);
    boolean hasSwitch = table.declared.contains(Definition.Settings.JSON_CONVERTER);
    if (hasJson && !hasSwitch && !definition.settings().jsonConverter().orElse(true)) {
      throw new Inexpressible("JSON has no switch.");
    }
    long inHandlers = definition.handlers().stream().mapToLong(Arguments::observationsOfVariables).sum();
    if (table.has(From.PATH) && Actions.OBSERVE.in(definition).filter(What.PATH_VARIABLES::isIn).count() > inHandlers) {
      throw new Inexpressible("Path variables are arguments, so only a handler can see them.");
    }
    if (table.mappings.stream().anyMatch(row -> row.ignoresMethods)) {
      definition.handlers().forEach(one -> definition.handlers().forEach(other -> requireApart(one, other)));
    }
  }

  private static void requireApart(Handler one, Handler other) {
    if (!one.methods().equals(other.methods()) && !Collections.disjoint(one.paths(), other.paths())) {
      throw new Inexpressible("Only their methods tell " + one.name() + " from " + other.name() + ".");
    }
  }
}
