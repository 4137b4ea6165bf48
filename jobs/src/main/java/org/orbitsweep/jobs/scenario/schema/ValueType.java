package org.orbitsweep.jobs.scenario.schema;

import java.util.Map;

/** How the value of a key is read and checked. */
public interface ValueType<T> {
  T read(String key, Node node);

  /** The JSON Schema of this type's values, as maps and lists. An empty schema allows any value. */
  default Map<String, Object> schema() {
    return Map.of();
  }

  /** The same type, with a schema for editors. */
  default ValueType<T> withSchema(Map<String, Object> schema) {
    ValueType<T> reader = this;
    return new ValueType<>() {
      @Override
      public T read(String key, Node node) {
        return reader.read(key, node);
      }

      @Override
      public Map<String, Object> schema() {
        return schema;
      }
    };
  }
}
