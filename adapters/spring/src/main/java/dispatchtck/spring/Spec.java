package dispatchtck.spring;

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
import java.util.stream.Stream;

/** A JSON object from a definition. The kit has validated it against the schema. */
record Spec(JsonObject json) {
  static Spec parse(String text) {
    JsonElement parsed = JsonParser.parseString(text);
    if (!parsed.isJsonObject()) {
      throw new JsonParseException("A definition is a JSON object.");
    }
    return new Spec(parsed.getAsJsonObject());
  }

  static Spec named(String name) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    return new Spec(json);
  }

  String name() {
    return text("name");
  }

  boolean has(String field) {
    return json.has(field);
  }

  boolean is(String field, String value) {
    return value.equals(text(field));
  }

  String text(String field) {
    return text(field, null);
  }

  String text(String field, String otherwise) {
    return has(field) ? json.get(field).getAsString() : otherwise;
  }

  boolean flag(String field) {
    return has(field) && json.get(field).getAsBoolean();
  }

  int integer(String field) {
    return json.get(field).getAsInt();
  }

  int integer(String field, int otherwise) {
    return has(field) ? integer(field) : otherwise;
  }

  long number(String field, long otherwise) {
    return has(field) ? json.get(field).getAsLong() : otherwise;
  }

  /** A text, or a mutable list of texts. */
  Object value(String field) {
    return json.get(field).isJsonArray() ? new ArrayList<>(texts(field)) : text(field);
  }

  Spec spec(String field) {
    return new Spec(has(field) ? json.getAsJsonObject(field) : new JsonObject());
  }

  List<Spec> specs(String field) {
    return elements(field).map(element -> new Spec(element.getAsJsonObject())).toList();
  }

  List<String> texts(String field) {
    return elements(field).map(JsonElement::getAsString).toList();
  }

  String[] array(String field) {
    return texts(field).toArray(String[]::new);
  }

  Map<String, String> map(String field) {
    Map<String, String> entries = new LinkedHashMap<>();
    spec(field).json.asMap().forEach((key, value) -> entries.put(key, value.getAsString()));
    return entries;
  }

  Optional<Spec> find(String list, String name) {
    return specs(list).stream().filter(entry -> entry.is("name", name)).findFirst();
  }

  Spec get(String list, String name) {
    return find(list, name).orElseThrow(() -> new IllegalArgumentException(list + " has no \"" + name + "\""));
  }

  void ifFlag(String field, Consumer<Boolean> setter) {
    if (has(field)) {
      setter.accept(flag(field));
    }
  }

  void ifText(String field, Consumer<String> setter) {
    if (has(field)) {
      setter.accept(text(field));
    }
  }

  void ifInteger(String field, Consumer<Integer> setter) {
    if (has(field)) {
      setter.accept(integer(field));
    }
  }

  void ifTexts(String field, Consumer<List<String>> setter) {
    if (has(field)) {
      setter.accept(texts(field));
    }
  }

  private Stream<JsonElement> elements(String field) {
    return has(field) ? json.getAsJsonArray(field).asList().stream() : Stream.empty();
  }
}
