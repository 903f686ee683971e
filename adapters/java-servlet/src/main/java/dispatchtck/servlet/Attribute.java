package dispatchtck.servlet;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Unchecked;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An attribute of an annotation, and how a definition's values are written in its type. */
record Attribute(Method method) {
  static Stream<Attribute> allOf(Class<? extends Annotation> type) {
    return Arrays.stream(type.getDeclaredMethods()).filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Attribute::new);
  }

  static Attribute of(Class<? extends Annotation> type, String name) {
    return allOf(type).filter(attribute -> attribute.name().equals(name)).findFirst().orElseThrow(() -> {
      List<String> names = allOf(type).map(Attribute::name).sorted().toList();
      return Mistake.inCallersLine("@" + type.getSimpleName() + " has no attribute \"" + name + "\". It has "
          + (names.isEmpty() ? "none" : String.join(", ", names)) + ".");
    });
  }

  String name() {
    return method.getName();
  }

  boolean hasDefault() {
    return method.getDefaultValue() != null;
  }

  List<?> defaults() {
    return method.getDefaultValue() instanceof Object[] all ? List.of(all) : List.of(method.getDefaultValue());
  }

  boolean isArray() {
    return method.getReturnType().isArray();
  }

  /** Its type or that of its items, with Integer for int. */
  Class<?> itemType() {
    Class<?> type = method.getReturnType();
    return MethodType.methodType(isArray() ? type.getComponentType() : type).wrap().returnType();
  }

  /** Takes one value or a list. An enum's constant may be given by its name, or by the number that it holds. */
  Object valueFor(Object given) {
    List<?> items =
        given instanceof List<?> list ? list : given instanceof Object[] all ? List.of(all) : List.of(given);
    if (!isArray()) {
      if (items.size() != 1) {
        throw new Inexpressible(this + " takes one value, and the definition has " + items + ".");
      }
      return itemFor(items.get(0));
    }
    Object array = Array.newInstance(method.getReturnType().getComponentType(), items.size());
    for (int index = 0; index < items.size(); index++) {
      Array.set(array, index, itemFor(items.get(index)));
    }
    return array;
  }

  private Object itemFor(Object item) {
    if (itemType().isInstance(item)) {
      return item;
    }
    if (!itemType().isEnum()) {
      throw Mistake.inCallersLine(this + " is of the type " + method.getReturnType().getSimpleName()
          + ", and can't take the " + item.getClass().getSimpleName() + " " + item + ".");
    }
    return Arrays.stream(itemType().getEnumConstants()).filter(constant -> standsFor((Enum<?>) constant, item))
        .findFirst().orElseThrow(() -> new Inexpressible(this + " has no constant for " + item + "."));
  }

  private static boolean standsFor(Enum<?> constant, Object item) {
    return constant.name().equalsIgnoreCase(item.toString()) || numbersOf(constant.getDeclaringClass())
        .anyMatch(field -> item.equals(Unchecked.call(() -> field.get(constant))));
  }

  /** The fields in which an enum's constants may hold a status. */
  static Stream<Field> numbersOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields()).filter(field -> !Modifier.isStatic(field.getModifiers()))
        .filter(field -> field.getType() == int.class || field.getType() == Integer.class)
        .filter(Field::trySetAccessible);
  }

  @Override
  public String toString() {
    return "\"" + name() + "\" of @" + method.getDeclaringClass().getSimpleName();
  }
}
