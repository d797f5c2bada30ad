package org.charmest.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.charmest.internal.structure.Supertypes;
import org.jspecify.annotations.Nullable;

/** The types of the JDK and of common libraries whose state is read through their methods. */
final class KnownTypes {

  /**
   * How to read a type.
   *
   * @param family the type that two values must share
   * @param members empty if only {@code equals} can compare the values
   */
  record Known(Class<?> family, List<Member> members) {}

  /**
   * JDK classes whose {@code equals} is missing, or is not about their state, and their getters.
   */
  private static final Map<String, String> JDK =
      table(
          "java.beans.PropertyChangeEvent getSource getPropertyName getOldValue getNewValue",
          "java.beans.PropertyChangeSupport getPropertyChangeListeners",
          "java.io.ByteArrayOutputStream toByteArray",
          "java.io.CharArrayWriter toString",
          "java.io.StringWriter toString",
          "java.lang.StringBuffer toString",
          "java.lang.StringBuilder toString",
          "java.lang.ref.SoftReference get",
          "java.lang.ref.WeakReference get",
          "java.net.HttpCookie getName getValue getDomain getPath getMaxAge getSecure isHttpOnly"
              + " getVersion getComment getCommentURL getDiscard getPortlist",
          "java.net.PasswordAuthentication getUserName getPassword",
          "java.net.URL toExternalForm",
          "java.security.KeyPair getPublic getPrivate",
          "java.util.DoubleSummaryStatistics getCount getSum getMin getMax",
          "java.util.EventObject getSource",
          "java.util.IntSummaryStatistics getCount getSum getMin getMax",
          "java.util.LongSummaryStatistics getCount getSum getMin getMax",
          "java.util.StringJoiner toString",
          "java.util.concurrent.CountDownLatch getCount",
          "java.util.concurrent.Semaphore availablePermits",
          "java.util.concurrent.atomic.AtomicBoolean get",
          "java.util.concurrent.atomic.AtomicInteger get",
          "java.util.concurrent.atomic.AtomicLong get",
          "java.util.concurrent.atomic.AtomicMarkableReference getReference isMarked",
          "java.util.concurrent.atomic.AtomicReference get",
          "java.util.concurrent.atomic.AtomicStampedReference getReference getStamp",
          "java.util.concurrent.atomic.DoubleAccumulator get",
          "java.util.concurrent.atomic.DoubleAdder sum",
          "java.util.concurrent.atomic.LongAccumulator get",
          "java.util.concurrent.atomic.LongAdder sum",
          "java.util.concurrent.locks.ReentrantLock isLocked",
          "java.util.concurrent.locks.ReentrantReadWriteLock isWriteLocked getReadLockCount",
          "java.util.concurrent.locks.StampedLock isWriteLocked getReadLockCount",
          "java.util.logging.LogRecord getLevel getMessage getParameters getThrown getLoggerName getMillis",
          "java.util.regex.Pattern pattern flags",
          "java.util.zip.Adler32 getValue",
          "java.util.zip.CRC32 getValue",
          "javax.crypto.spec.IvParameterSpec getIV");

  /** Values that are computed when they are first read. */
  private static final Map<String, String> LAZY =
      table(
          "com.google.common.base.Suppliers$MemoizingSupplier get",
          "com.google.common.base.Suppliers$NonSerializableMemoizingSupplier get",
          "io.vavr.Lazy get",
          "kotlin.Lazy getValue",
          "org.apache.commons.lang3.concurrent.ConcurrentInitializer get",
          "org.springframework.data.util.Lazy getNullable",
          "org.springframework.util.function.SingletonSupplier get");

  /**
   * Types that are known with all their subtypes. One with no getter is compared by {@code equals}.
   */
  private static final Map<String, String> FAMILIES =
      table(
          "com.github.benmanes.caffeine.cache.Cache asMap",
          "com.google.common.cache.Cache asMap",
          "com.google.common.collect.RangeMap asMapOfRanges",
          "com.google.common.collect.RangeSet asRanges",
          "com.google.common.collect.Table rowMap",
          "com.google.common.graph.Graph",
          "com.google.common.graph.Network",
          "com.google.common.graph.ValueGraph",
          "com.google.common.primitives.ImmutableDoubleArray toArray",
          "com.google.common.primitives.ImmutableIntArray toArray",
          "com.google.common.primitives.ImmutableLongArray toArray",
          "com.google.protobuf.ByteString toByteArray",
          "com.google.protobuf.GeneratedMessageLite",
          "com.google.protobuf.UnknownFieldSet",
          "java.net.http.HttpRequest method uri headers timeout version bodyPublisher",
          "javax.xml.datatype.XMLGregorianCalendar toXMLFormat",
          "org.springframework.core.ResolvableType");

  /** Packages whose collections, maps and lazy values keep only storage and caches in fields. */
  private static final List<String> CONTAINER_PACKAGES =
      List.of(
          "android.util.",
          "androidx.collection.",
          "clojure.lang.",
          "com.fasterxml.jackson.",
          "com.github.benmanes.caffeine.",
          "com.google.common.",
          "com.google.gson.",
          "com.google.protobuf.",
          "gnu.trove.",
          "groovy.",
          "io.vavr.",
          "it.unimi.dsi.",
          "kotlin.",
          "kotlinx.collections.",
          "net.minidev.json.",
          "org.agrona.",
          "org.apache.commons.",
          "org.apache.groovy.",
          "org.bson.",
          "org.codehaus.groovy.",
          "org.eclipse.collections.",
          "org.eclipse.parsson.",
          "org.eclipse.persistence.",
          "org.glassfish.json.",
          "org.hibernate.",
          "org.jctools.",
          "org.pcollections.",
          "org.springframework.data.util.",
          "org.springframework.http.",
          "org.springframework.util.",
          "scala.",
          "tools.jackson.");

  private KnownTypes() {}

  private static Map<String, String> table(String... rows) {
    Map<String, String> table = new HashMap<>();
    for (String row : rows) {
      int end = (row + " ").indexOf(' ');
      table.put(row.substring(0, end), row.substring(end).trim());
    }
    return table;
  }

  static boolean isLazy(Class<?> family) {
    return LAZY.containsKey(family.getName());
  }

  static boolean holdsOnlyStorage(Class<?> type) {
    for (String prefix : CONTAINER_PACKAGES) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** How to read the state that a class inherits from a known type, or null if there is none. */
  static @Nullable Known find(Class<?> type, Class<?> jdkBase) {
    List<Member> members = ofJdk(jdkBase);
    if (members != null) {
      return new Known(type, members);
    }
    for (Class<?> supertype : Supertypes.of(type)) {
      String getters = LAZY.getOrDefault(supertype.getName(), FAMILIES.get(supertype.getName()));
      if (getters != null) {
        return new Known(supertype, members(getters));
      }
    }
    return null;
  }

  private static @Nullable List<Member> ofJdk(Class<?> type) {
    if (Throwable.class.isAssignableFrom(type)) {
      return ofException(type);
    }
    if (type == CompletableFuture.class || type == FutureTask.class) {
      return List.of(Member.content(future -> outcome((Future<?>) future)));
    }
    if (type == Properties.class) {
      return List.of(Member.named("<defaults>", properties -> defaults((Properties) properties)));
    }
    if (type.getName().matches("java\\.util\\.concurrent\\.atomic\\.Atomic\\w+Array")) {
      return List.of(Member.content(KnownTypes::atomicItems));
    }
    if (type.getName().matches("java\\.util\\.Optional(Int|Long|Double)")) {
      String getter = "getAs" + type.getSimpleName().substring("Optional".length());
      return List.of(
          Member.content(o -> MethodCalls.is(o, "isPresent") ? MethodCalls.call(o, getter) : null));
    }
    String getters = JDK.get(type.getName());
    return getters == null ? null : members(getters);
  }

  private static List<Member> members(String getters) {
    List<Member> members = new ArrayList<>();
    if (getters.contains(" ")) {
      for (String getter : getters.split(" ", -1)) {
        members.add(property(getter));
      }
    } else if (!getters.isEmpty()) {
      members.add(Member.content(owner -> MethodCalls.call(owner, getters)));
    }
    return members;
  }

  private static Member property(String getter) {
    String name = getter.replaceFirst("^(get|is)", "");
    boolean isAcronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return Member.named(
        isAcronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1),
        owner -> MethodCalls.call(owner, getter));
  }

  /** All but the stack trace, and what a subclass in the JDK adds, such as an SQL state. */
  private static List<Member> ofException(Class<?> type) {
    List<Member> members = new ArrayList<>();
    members.add(Member.named("message", thrown -> ((Throwable) thrown).getMessage()));
    members.add(Member.named("cause", thrown -> ((Throwable) thrown).getCause()));
    members.add(Member.named("suppressed", thrown -> ((Throwable) thrown).getSuppressed()));
    Set<String> getters = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (method.getParameterCount() == 0
          && method.getName().matches("(get|is)[A-Z].*")
          && MethodCalls.find(Throwable.class, method.getName()) == null
          && MethodCalls.find(type, method.getName()) != null) {
        getters.add(method.getName());
      }
    }
    for (String getter : getters) {
      members.add(property(getter));
    }
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        members.add(Member.named(field.getName(), field::get));
      }
    }
    return members;
  }

  private record Failed(Throwable exception) {}

  private static @Nullable Object outcome(Future<?> future) {
    try {
      return future.isDone() ? future.get() : new Unreadable("the future has not completed");
    } catch (ExecutionException | CancellationException e) {
      return new Failed(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Unreadable.because(e);
    }
  }

  /** The entries that a {@code Properties} only inherits, and so does not list as a map. */
  private static @Nullable Object defaults(Properties properties) {
    Map<String, String> defaults = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      if (!properties.containsKey(name)) {
        defaults.put(name, properties.getProperty(name));
      }
    }
    return defaults.isEmpty() ? null : defaults;
  }

  private static List<?> atomicItems(Object array) throws ReflectiveOperationException {
    Method get = Objects.requireNonNull(MethodCalls.find(array.getClass(), "get", int.class));
    List<@Nullable Object> items = new ArrayList<>();
    for (int length = (Integer) MethodCalls.get(array, "length"); items.size() < length; ) {
      items.add(get.invoke(array, items.size()));
    }
    return items;
  }
}
