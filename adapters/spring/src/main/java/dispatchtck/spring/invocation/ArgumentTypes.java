package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Handler.Argument;
import dispatchtck.helper.Definition.Handler.Argument.From;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Spelling;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.RequestEntity;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.multipart.MultipartFile;

/** The Java type for each of an argument's types, and how its values are noted. */
final class ArgumentTypes {
  private static final Type TEXTS = new ParameterizedTypeReference<List<String>>() {}.getType();
  private static final Type INTEGERS = new ParameterizedTypeReference<List<Integer>>() {}.getType();
  private static final Type TEXT_MAP = new ParameterizedTypeReference<Map<String, String>>() {}.getType();

  private ArgumentTypes() {}

  static Type of(Argument argument) {
    Type type = argument.primitive() ? primitiveOf(argument) : plainTypeOf(argument);
    return argument.wrapped() ? generic(Optional.class, type) : type;
  }

  private static Type generic(Class<?> type, Type content) {
    return ResolvableType.forClassWithGenerics(type, ResolvableType.forType(content)).getType();
  }

  private static Type primitiveOf(Argument argument) {
    if (argument.wrapped() || !(Argument.Type.INTEGER.isIn(argument) || Argument.Type.BOOLEAN.isIn(argument))) {
      throw new Inexpressible("Only an integer or a boolean that is not wrapped can be primitive.");
    }
    return Argument.Type.INTEGER.isIn(argument) ? int.class : boolean.class;
  }

  private static Type bodyTypeOf(Argument entity) {
    return Argument.BodyType.of(entity).<Type>map(type -> switch (type) {
      case ORDER -> Order.class;
      case INTEGERS -> INTEGERS;
      case BYTES -> byte[].class;
    }).orElse(String.class);
  }

  /** A body's items have to have a type. A parameter's stay open, as they may be uploads. */
  private static Type plainTypeOf(Argument argument) {
    From from = From.of(argument);
    return Argument.Type.of(argument).<Type>map(type -> switch (type) {
      case INTEGER -> Integer.class;
      case BOOLEAN -> Boolean.class;
      case SIZE -> Size.class;
      case UUID -> UUID.class;
      case DECIMAL -> BigDecimal.class;
      case DATE -> LocalDate.class;
      case DATE_TIME -> OffsetDateTime.class;
      case BYTES -> byte[].class;
      case LIST -> from == From.BODY ? TEXTS : List.class;
      case INTEGERS -> INTEGERS;
      case MAP -> Set.of(From.PARAMETERS, From.HEADERS, From.VARIABLES).contains(from) ? TEXT_MAP : Map.class;
      case MULTIMAP -> new ParameterizedTypeReference<MultiValueMap<String, String>>() {}.getType();
      case HEADERS -> HttpHeaders.class;
      case FILE_MAP -> new ParameterizedTypeReference<Map<String, MultipartFile>>() {}.getType();
      case FILE_MULTIMAP -> new ParameterizedTypeReference<MultiValueMap<String, MultipartFile>>() {}.getType();
      case PROFILE -> Profile.class;
      case TICKET -> Ticket.class;
      case ORDER -> Order.class;
      case STOCK -> Stock.class;
      case BASKET -> Basket.class;
      case PARCEL -> Parcel.class;
      case LISTING -> Listing.class;
      case ERRORS -> BindingResult.class;
      case ENTITY -> generic(RequestEntity.class, bodyTypeOf(argument));
      case USER -> Principal.class;
      case METHOD -> HttpMethod.class;
      case INPUT -> InputStream.class;
      case OUTPUT -> OutputStream.class;
      case REQUEST -> HttpServletRequest.class;
      case RESPONSE -> HttpServletResponse.class;
      case SESSION -> HttpSession.class;
      case LOCALE -> Locale.class;
      case MODEL -> Model.class;
    }).orElse(String.class);
  }

  static void defineSpellings(Translation translation) {
    translation.spelling(Profile.class,
        (app, profile) -> present(app, "name", profile.getName(), "age", profile.getAge(), "role", profile.getRole()));
    translation.spelling(Ticket.class, (app, ticket) -> present(app, "priority", ticket.getPriority(),
        "from", ticket.getFrom(), "dueDate", ticket.getDueDate(), "urgent", ticket.getUrgent()));
    translation.spelling(Order.class, (app, order) -> present(app, "item", order.item(), "quantity", order.quantity()));
    translation.spelling(Stock.class, (app, stock) -> present(app, "item", stock.item(), "count", stock.count()));
    translation.spelling(Basket.class, (app, basket) ->
        present(app, "address", basket.getAddress(), "items", basket.getItems(), "notes", basket.getNotes()));
    translation.spelling(Basket.Address.class,
        (app, address) -> present(app, "city", address.getCity(), "zip", address.getZip()));
    translation.spelling(Parcel.class, (app, parcel) -> present(app, "size", parcel.getSize(), "due", parcel.getDue()));
    translation.spelling(Listing.class, (app, listing) ->
        present(app, "title", listing.getTitle(), "photo", listing.getPhoto(), "papers", listing.getPapers()));
    translation.spelling(Optional.class, (app, held) -> held.isPresent() ? Spelling.plain(app, held.get()) : null);
    translation.spelling(HttpHeaders.class, (app, headers) -> byLowerCaseName(headers));
    translation.spelling(Principal.class, (app, user) -> user.getName());
    translation.spelling(InputStream.class,
        (app, input) -> new String(Unchecked.call(input::readAllBytes), StandardCharsets.UTF_8));
    translation.spelling(OutputStream.class, (app, output) -> "output");
    translation.spelling(OffsetDateTime.class, (app, time) -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
    translation.spelling(RequestEntity.class, (app, entity) -> present(app, "method", entity.getMethod().name(),
        "path", entity.getUrl().getRawPath(), "accept", entity.getHeaders().getFirst("Accept"), "body", entity.getBody()));
    translation.spelling(BindingResult.class,
        (app, errors) -> errors.getFieldErrors().stream().map(FieldError::getField).distinct().sorted().toList());
    translation.spelling(BigDecimal.class, (app, number) -> number.toPlainString());
    translation.spelling(byte[].class, (app, bytes) -> HexFormat.of().formatHex(bytes));
    Stream.of(Size.class, UUID.class, LocalDate.class, HttpMethod.class)
        .forEach(type -> translation.spelling(type, (app, value) -> value.toString()));
  }

  private static Map<String, List<String>> byLowerCaseName(HttpHeaders headers) {
    Map<String, List<String>> all = new LinkedHashMap<>();
    headers.forEach((name, lines) -> all.put(name.toLowerCase(Locale.ROOT), List.copyOf(lines)));
    return all;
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
