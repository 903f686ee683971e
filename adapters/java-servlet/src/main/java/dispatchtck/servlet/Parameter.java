package dispatchtck.servlet;

import java.util.function.BiConsumer;
import net.bytebuddy.description.type.TypeDefinition;

/** A parameter of a generated method. One with no {@code keeper} is among what its call is given, as the request is. */
record Parameter(String name, TypeDefinition type, Annotations annotations, BiConsumer<Call, Object> keeper) {
  static Parameter given(String name, Class<?> type) {
    return new Parameter(name, ArgumentTypes.typeOf(type), new Annotations(), null);
  }

  boolean is(Class<?> javaType) {
    return type.represents(javaType);
  }
}
