package dispatchtck.servlet;

import dispatchtck.helper.Field;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Verb;
import java.util.List;
import java.util.function.Function;

/** How a method returns one kind of value: its Java type, the method's annotations, and the fields that it can hold. */
record ReturnRow<A>(
    Verb<A> verb, Class<?> type, Function<A, ?> maker, List<Row> annotations, List<Field<A, ?>> fields) {
  Object valueOf(Spec action) {
    return maker.apply(verb.view().apply(action));
  }

  /** The capabilities of those of its fields that the action has. */
  List<String> fieldsIn(Spec action) {
    return fields.stream().filter(field -> field.isIn(verb.view().apply(action))).map(Field::capability).toList();
  }
}
