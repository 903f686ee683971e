package dispatchtck.servlet;

import dispatchtck.helper.Inexpressible;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One annotation of the table, with what its attributes stand for. */
public class Row {
  final Class<? extends Annotation> type;
  final ElementType place;
  final String line = Mistake.callersLine();

  private final Map<Role, Attribute> attributes = new EnumMap<>(Role.class);
  private final Map<String, Object> fixed = new HashMap<>();

  Row(Class<? extends Annotation> type, ElementType place) {
    this.type = type;
    this.place = place;
    if (!type.isAnnotation()) {
      throw Mistake.inCallersLine(type.getName() + " is no annotation. Name one that is declared with @interface.");
    }
    Retention retention = type.getAnnotation(Retention.class);
    if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
      throw Mistake.inCallersLine(this + " can't be seen at run time. Give it @Retention(RetentionPolicy.RUNTIME).");
    }
    Target target = type.getAnnotation(Target.class);
    if (target != null && !List.of(target.value()).contains(place)) {
      throw Mistake.inCallersLine("This row needs an annotation for a " + place.name().toLowerCase(Locale.ROOT)
          + ", and the @Target of " + this + " is " + List.of(target.value()) + ".");
    }
  }

  /** Gives an attribute the same value wherever the annotation stands. */
  public Row with(String attribute, Object value) {
    try {
      Attribute.of(type, attribute).valueFor(value);
    } catch (Inexpressible unfit) {
      throw Mistake.inCallersLine(Attribute.of(type, attribute) + " can't take " + value + ".");
    }
    fixed.put(attribute, value);
    return this;
  }

  final Row assign(Role role, String name) {
    Attribute attribute = Attribute.of(type, name);
    if (!role.fits.test(attribute.itemType())) {
      throw Mistake.inCallersLine(attribute + " is of the type " + attribute.method().getReturnType().getSimpleName()
          + ". To hold " + role.meaning + ", it has to be " + role.types + ".");
    }
    attributes.put(role, attribute);
    return this;
  }

  final Optional<Attribute> attribute(Role role) {
    return Optional.ofNullable(attributes.get(role));
  }

  final boolean has(Role role) {
    return attributes.containsKey(role);
  }

  final boolean fills(Attribute attribute) {
    return attributes.containsValue(attribute) || fixed.containsKey(attribute.name());
  }

  /** The value for a path attribute. No path at all is the empty one, unless the attribute has a default. */
  final Map<Role, Object> pathValue(List<String> paths) {
    Map<Role, Object> values = new EnumMap<>(Role.class);
    if (!paths.isEmpty() || !attributes.get(Role.PATH).hasDefault()) {
      values.put(Role.PATH, paths.isEmpty() ? "" : paths);
    }
    return values;
  }

  /** Adds nothing if it throws. */
  final void addTo(Annotations annotations, Map<Role, ?> values) {
    Map<String, Object> byName = new HashMap<>(fixed);
    values.forEach((role, value) -> byName.put(attribute(role)
        .orElseThrow(() -> new Inexpressible(this + " has no attribute for " + role.meaning + ".")).name(), value));
    annotations.add(type, byName);
  }

  @Override
  public String toString() {
    return "@" + type.getSimpleName();
  }
}
