package dispatchtck.helper;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A JSON object from a definition. The kit has validated it against the schema. */
public record Spec(JsonObject json) {
  public static Spec parse(String text) {
    JsonElement parsed = JsonParser.parseString(text);
    if (!parsed.isJsonObject()) {
      throw new JsonParseException("A definition is a JSON object.");
    }
    return new Spec(parsed.getAsJsonObject());
  }

  public static Spec named(String name) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    return new Spec(json);
  }

  public String name() {
    return text("name");
  }

  public boolean has(String field) {
    return json.has(field);
  }

  public boolean is(String field, String value) {
    return value.equals(text(field));
  }

  public String text(String field) {
    return text(field, null);
  }

  public String text(String field, String otherwise) {
    return has(field) ? json.get(field).getAsString() : otherwise;
  }

  public boolean flag(String field) {
    return has(field) && json.get(field).getAsBoolean();
  }

  public int integer(String field) {
    return json.get(field).getAsInt();
  }

  public int integer(String field, int otherwise) {
    return has(field) ? integer(field) : otherwise;
  }

  public long number(String field, long otherwise) {
    return has(field) ? json.get(field).getAsLong() : otherwise;
  }

  /** A text, or a mutable list of texts. */
  public Object value(String field) {
    return json.get(field).isJsonArray() ? new ArrayList<>(texts(field)) : text(field);
  }

  public Spec spec(String field) {
    return new Spec(has(field) ? json.getAsJsonObject(field) : new JsonObject());
  }

  public List<Spec> specs(String field) {
    return elements(field).map(element -> new Spec(element.getAsJsonObject())).toList();
  }

  public List<String> texts(String field) {
    return elements(field).map(JsonElement::getAsString).toList();
  }

  public String[] array(String field) {
    return texts(field).toArray(String[]::new);
  }

  public Map<String, String> map(String field) {
    Map<String, String> entries = new LinkedHashMap<>();
    spec(field).json.asMap().forEach((key, value) -> entries.put(key, value.getAsString()));
    return entries;
  }

  public Optional<Spec> find(String list, String name) {
    return specs(list).stream().filter(entry -> entry.is("name", name)).findFirst();
  }

  public Spec get(String list, String name) {
    return find(list, name).orElseThrow(() -> new IllegalArgumentException(list + " has no \"" + name + "\""));
  }

  /** Whether there is anything at a path such as "handlers.cors". A list has what any of its items has. */
  public boolean uses(String path) {
    return at(path).flatMap(Spec::itemsOf).findAny().isPresent();
  }

  /** The same, but an empty list counts, as for a capability. A path may end in a choice: "filters.kind.etag". */
  public boolean mentions(String path) {
    return at(path).findAny().isPresent();
  }

  private Stream<JsonElement> at(String path) {
    Stream<JsonElement> found = Stream.of(json);
    for (String step : path.split("\\.")) {
      found = found.flatMap(Spec::itemsOf).flatMap(item -> item.isJsonObject()
          ? Stream.ofNullable(item.getAsJsonObject().get(step))
          : Stream.of(item).filter(choice -> choice.getAsString().equals(step)));
    }
    return found;
  }

  private static Stream<JsonElement> itemsOf(JsonElement element) {
    return element.isJsonArray() ? element.getAsJsonArray().asList().stream() : Stream.of(element);
  }

  /** Every text in it, however deep. */
  public Stream<String> allTexts() {
    return textsIn(json);
  }

  private static Stream<String> textsIn(JsonElement element) {
    if (element.isJsonObject()) {
      return element.getAsJsonObject().asMap().values().stream().flatMap(Spec::textsIn);
    }
    return element.isJsonArray() ? itemsOf(element).flatMap(Spec::textsIn) : Stream.of(element.getAsString());
  }

  /** Itself and every object in it, however deep. */
  Stream<Spec> allObjects() {
    return Stream.concat(Stream.of(this), json.asMap().values().stream().flatMap(Spec::itemsOf)
        .filter(JsonElement::isJsonObject).flatMap(object -> new Spec(object.getAsJsonObject()).allObjects()));
  }

  <T> Optional<T> ifPresent(String field, Supplier<T> value) {
    return has(field) ? Optional.of(value.get()) : Optional.empty();
  }

  public void ifFlag(String field, Consumer<Boolean> setter) {
    ifPresent(field, () -> flag(field)).ifPresent(setter);
  }

  public void ifText(String field, Consumer<String> setter) {
    ifPresent(field, () -> text(field)).ifPresent(setter);
  }

  public void ifInteger(String field, Consumer<Integer> setter) {
    ifPresent(field, () -> integer(field)).ifPresent(setter);
  }

  public void ifTexts(String field, Consumer<List<String>> setter) {
    ifPresent(field, () -> texts(field)).ifPresent(setter);
  }

  private Stream<JsonElement> elements(String field) {
    return has(field) ? json.getAsJsonArray(field).asList().stream() : Stream.empty();
  }
}
