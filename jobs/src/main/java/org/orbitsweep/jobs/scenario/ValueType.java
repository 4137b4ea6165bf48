package org.orbitsweep.jobs.scenario;

/** How the value of a key is read and checked. */
interface ValueType<T> {
  T read(String key, Node node);
}
