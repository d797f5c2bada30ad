package org.charmest.test.internal.isolation;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.charmest.internal.output.StandardStream;
import org.jspecify.annotations.Nullable;

/**
 * A JVM-wide setting that is put back after each test.
 *
 * @param resource the name by which JUnit's {@code @ResourceLock} claims it
 * @param reader gives its present values by key
 * @param writer sets the value of a key, or removes it for null
 */
record JvmSetting(
    String resource,
    Supplier<Map<Object, Object>> reader,
    BiConsumer<Object, @Nullable Object> writer) {

  private static final String PROPERTIES = "java.lang.System.properties";
  private static final String LOCALE = "java.util.Locale.default";

  /**
   * In the order of reading and restoring. The first reading of the time zone sets a system
   * property, and the properties object must be back before its entries are compared.
   */
  static List<JvmSetting> all() {
    return List.of(
        single(
            "java.util.TimeZone.default",
            TimeZone.class,
            TimeZone::getDefault,
            TimeZone::setDefault),
        single(
            PROPERTIES,
            Same.class,
            () -> new Same(System.getProperties()),
            same -> System.setProperties((Properties) same.target)),
        new JvmSetting(
            PROPERTIES, () -> new HashMap<>(System.getProperties()), JvmSetting::setProperty),
        single(LOCALE, Locales.class, Locales::read, Locales::write),
        stream("java.lang.System.out", StandardStream.OUT),
        stream("java.lang.System.err", StandardStream.ERR),
        single("java.lang.System.in", InputStream.class, () -> System.in, System::setIn),
        single(
            "java.lang.Thread.defaultUncaughtExceptionHandler",
            Thread.UncaughtExceptionHandler.class,
            Thread::getDefaultUncaughtExceptionHandler,
            Thread::setDefaultUncaughtExceptionHandler));
  }

  private static JvmSetting stream(String resource, StandardStream stream) {
    return single(resource, PrintStream.class, stream::underlying, stream::replaceUnderlying);
  }

  private static <T> JvmSetting single(
      String resource, Class<T> type, Supplier<@Nullable T> getter, Consumer<T> setter) {
    return new JvmSetting(
        resource,
        () -> {
          T value = getter.get();
          return value == null ? Map.of() : Map.of(resource, value);
        },
        (key, value) -> setter.accept(type.cast(value)));
  }

  private static void setProperty(Object key, @Nullable Object value) {
    if (value == null) {
      System.getProperties().remove(key);
    } else {
      System.getProperties().put(key, value);
    }
  }

  /** The three default locales, which go together as setting the first sets all. */
  private record Locales(Locale general, Locale display, Locale format) {
    static Locales read() {
      return new Locales(
          Locale.getDefault(),
          Locale.getDefault(Locale.Category.DISPLAY),
          Locale.getDefault(Locale.Category.FORMAT));
    }

    void write() {
      Locale.setDefault(general);
      Locale.setDefault(Locale.Category.DISPLAY, display);
      Locale.setDefault(Locale.Category.FORMAT, format);
    }
  }

  /** Compares by identity. */
  private record Same(Object target) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Same same && same.target == target;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(target);
    }
  }
}
