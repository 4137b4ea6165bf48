package org.orbitsweep.jobs.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A manifest as it was read back. Each method takes the keys that lead to a value. */
public final class StoredManifest {
  private final Object root;

  /** Throws Jackson's exception if the text is not JSON. */
  StoredManifest(InputStream in) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(in)) {
      if (json.nextToken() == null) {
        throw new JsonParseException(json, "empty");
      }
      root = read(json);
    }
  }

  private StoredManifest(Object root) {
    this.root = root;
  }

  private static Object read(JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        members.put(name, read(json));
      }
      return members;
    }
    if (json.hasToken(JsonToken.START_ARRAY)) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json));
      }
      return items;
    }
    return json.currentToken().isNumeric() ? json.getNumberValue() : json.getText();
  }

  /** The items of a list, or the members of an object. None if it is a lone value. */
  public List<StoredManifest> parts(String... keys) {
    Object value = at(keys);
    Collection<?> items =
        value instanceof Map<?, ?> members
            ? members.values()
            : value instanceof List<?> list ? list : List.of();
    return items.stream().map(StoredManifest::new).toList();
  }

  /**
   * The value at some keys: a map, a list, a number or text. A boolean comes as text, and a missing
   * value as null.
   */
  public @Nullable Object at(String... keys) {
    Object value = root;
    for (String key : keys) {
      value = value instanceof Map<?, ?> members ? members.get(key) : null;
    }
    return value;
  }

  /** The text at some keys, or "" if there is no value. */
  public String text(String... keys) {
    return Objects.toString(at(keys), "");
  }

  /**
   * The number at some keys. Empty where the scenario has a sweep's parameter in place of the
   * number.
   */
  public OptionalDouble number(String... keys) {
    return at(keys) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** The items of a list, the keys of an object, or a lone value. */
  public List<String> texts(String... keys) {
    Object value = at(keys);
    Collection<?> items =
        value instanceof Map<?, ?> members
            ? members.keySet()
            : value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    return items.stream().map(String::valueOf).toList();
  }
}
