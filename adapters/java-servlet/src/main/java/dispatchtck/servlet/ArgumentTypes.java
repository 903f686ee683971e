package dispatchtck.servlet;

import dispatchtck.helper.Definition.Handler.Argument;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.helper.Inexpressible;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;

/** The Java types of arguments, and how their values are written in the trace. */
final class ArgumentTypes {
  private static final Map<Type, TypeDefinition> OF_VALUES = Map.of(
      Type.INTEGER, typeOf(Integer.class), Type.BOOLEAN, typeOf(Boolean.class), Type.SIZE, typeOf(Size.class),
      Type.UUID, typeOf(UUID.class), Type.DECIMAL, typeOf(BigDecimal.class), Type.BYTES, typeOf(byte[].class),
      Type.LIST, typeOf(List.class, String.class), Type.INTEGERS, typeOf(List.class, Integer.class),
      Type.MAP, typeOf(Map.class, String.class, Object.class), Type.PROFILE, typeOf(Profile.class));

  static final Set<Type> VALUES = EnumSet.copyOf(OF_VALUES.keySet());
  static final Map<Type, Class<?>> OF_SERVLETS =
      Map.of(Type.REQUEST, ServletApi.REQUEST, Type.RESPONSE, ServletApi.RESPONSE, Type.SESSION, ServletApi.SESSION);
  /** The sources that give all their values at once, and take no name. */
  static final Set<From> WHOLE = Set.of(From.PARAMETERS, From.HEADERS, From.VARIABLES);

  private ArgumentTypes() {}

  static TypeDefinition typeOf(Class<?> type, Class<?>... parameters) {
    return parameters.length == 0 ? TypeDescription.ForLoadedType.of(type)
        : TypeDescription.Generic.Builder.parameterizedType(type, parameters).build();
  }

  static TypeDefinition of(Argument argument) {
    return Type.of(argument).map(type -> {
      if (type == Type.MAP && WHOLE.contains(From.of(argument))) {
        return typeOf(Map.class, String.class, String.class);
      }
      if (OF_SERVLETS.containsKey(type)) {
        return typeOf(OF_SERVLETS.get(type));
      }
      if (!VALUES.contains(type)) {
        throw new Inexpressible("The helper has no class for the type " + type.text + ".");
      }
      return OF_VALUES.get(type);
    }).orElse(typeOf(String.class));
  }

  /** As JSON, and copied, since a value must not change once it is noted. */
  static Object noted(Object value) {
    if (value == null || value instanceof Boolean) {
      return value;
    } else if (value instanceof Profile profile) {
      return profile.filledFields();
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> copy = new LinkedHashMap<>();
      map.forEach((key, entry) -> copy.put(String.valueOf(key), noted(entry)));
      return copy;
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(ArgumentTypes::noted).toList();
    } else if (value instanceof Object[] items) {
      return noted(Arrays.asList(items));
    } else if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    } else if (value instanceof Number) {
      return value instanceof BigDecimal decimal ? decimal.toPlainString() : value;
    }
    return OF_SERVLETS.entrySet().stream().filter(entry -> entry.getValue().isInstance(value))
        .map(entry -> entry.getKey().text).findFirst().orElseGet(value::toString);
  }
}
