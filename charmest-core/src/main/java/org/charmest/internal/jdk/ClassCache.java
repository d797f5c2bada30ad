package org.charmest.internal.jdk;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A value for each class, worked out once. Use it as you would a {@code ClassValue}.
 *
 * <p>On a JVM it is one, so it does not keep the class's loader alive. A value that is stored for a
 * JDK class should be of a JDK type, or it keeps this library's loader alive.
 */
public abstract class ClassCache<T> {
  private final Function<Class<?>, T> store = newStore();

  /** Works out the value. Two threads may both do so, and then one result is kept. */
  protected abstract T computeValue(Class<?> type);

  /** The value for a class. */
  public final T get(Class<?> type) {
    return store.apply(type);
  }

  private Function<Class<?>, T> newStore() {
    try {
      return new InClassValue();
    } catch (LinkageError beforeAndroid34) {
      return new InMap();
    }
  }

  @NewerApi
  private final class InClassValue extends ClassValue<T> implements Function<Class<?>, T> {
    @Override
    protected T computeValue(Class<?> type) {
      return ClassCache.this.computeValue(type);
    }

    @Override
    public T apply(Class<?> type) {
      return get(type);
    }
  }

  private final class InMap implements Function<Class<?>, T> {
    private final Map<Class<?>, T> values = new ConcurrentHashMap<>();

    @Override
    public T apply(Class<?> type) {
      // Not computeIfAbsent, which forbids asking for a superclass's value on the way.
      T value = values.get(type);
      if (value != null) {
        return value;
      }
      T computed = computeValue(type);
      T earlier = values.putIfAbsent(type, computed);
      return earlier != null ? earlier : computed;
    }
  }
}
