package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Spelling;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.RequestEntity;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** The Java type for each of an argument's types, and how its values are noted. */
final class ArgumentTypes {
  public enum Size { SMALL, MEDIUM, LARGE }

  private static final Type TEXTS = new ParameterizedTypeReference<List<String>>() {}.getType();
  private static final Type TEXT_MAP = new ParameterizedTypeReference<Map<String, String>>() {}.getType();

  private static final Map<String, Type> TYPES = Map.ofEntries(
      Map.entry("integer", Integer.class),
      Map.entry("boolean", Boolean.class),
      Map.entry("size", Size.class),
      Map.entry("uuid", UUID.class),
      Map.entry("decimal", BigDecimal.class),
      Map.entry("date", LocalDate.class),
      Map.entry("bytes", byte[].class),
      Map.entry("list", List.class),
      Map.entry("integers", new ParameterizedTypeReference<List<Integer>>() {}.getType()),
      Map.entry("map", Map.class),
      Map.entry("multimap", new ParameterizedTypeReference<MultiValueMap<String, String>>() {}.getType()),
      Map.entry("profile", Profile.class),
      Map.entry("ticket", Ticket.class),
      Map.entry("order", Order.class),
      Map.entry("basket", Basket.class),
      Map.entry("errors", BindingResult.class),
      Map.entry("entity", new ParameterizedTypeReference<RequestEntity<String>>() {}.getType()),
      Map.entry("request", HttpServletRequest.class),
      Map.entry("response", HttpServletResponse.class),
      Map.entry("session", HttpSession.class),
      Map.entry("locale", Locale.class),
      Map.entry("model", Model.class));

  private ArgumentTypes() {}

  static Set<String> names() {
    return TYPES.keySet();
  }

  /** A body's items have to have a type. A parameter's stay open, as they may be uploads. */
  static Type of(Spec argument) {
    if (argument.is("type", "list") && argument.is("from", "body")) {
      return TEXTS;
    }
    if (argument.is("type", "map") && Set.of("parameters", "headers", "variables").contains(argument.text("from"))) {
      return TEXT_MAP;
    }
    return argument.has("type") ? TYPES.get(argument.text("type")) : String.class;
  }

  static void defineSpellings(Translation translation) {
    translation.spelling(Profile.class, (app, profile) -> profile.boundFields());
    translation.spelling(Ticket.class, (app, ticket) -> ticket.boundFields());
    translation.spelling(Order.class, (app, order) -> present(app, "item", order.item(), "quantity", order.quantity()));
    translation.spelling(Basket.class, (app, basket) ->
        present(app, "address", basket.getAddress(), "items", basket.getItems(), "notes", basket.getNotes()));
    translation.spelling(Basket.Address.class,
        (app, address) -> present(app, "city", address.getCity(), "zip", address.getZip()));
    translation.spelling(RequestEntity.class, (app, entity) -> present(app, "method", entity.getMethod().name(),
        "path", entity.getUrl().getRawPath(), "accept", entity.getHeaders().getFirst("Accept"), "body", entity.getBody()));
    translation.spelling(BindingResult.class,
        (app, errors) -> errors.getFieldErrors().stream().map(FieldError::getField).distinct().sorted().toList());
    translation.spelling(BigDecimal.class, (app, number) -> number.toPlainString());
    translation.spelling(byte[].class, (app, bytes) -> HexFormat.of().formatHex(bytes));
    Stream.of(Size.class, UUID.class, LocalDate.class)
        .forEach(type -> translation.spelling(type, (app, value) -> value.toString()));
  }

  /** An object of those names and values, given in turn, that are not null. */
  private static Object present(App app, Object... namesAndValues) {
    Map<Object, Object> fields = new LinkedHashMap<>();
    for (int index = 0; index < namesAndValues.length; index += 2) {
      fields.put(namesAndValues[index], namesAndValues[index + 1]);
    }
    fields.values().removeIf(Objects::isNull);
    return Spelling.plain(app, fields);
  }
}
