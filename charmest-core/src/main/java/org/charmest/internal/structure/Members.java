package org.charmest.internal.structure;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of records and beans, field by field. */
public final class Members {

  /** One piece of an object's state. */
  public record Member(
      Step.Field step, Type type, boolean isTransient, Function<Object, @Nullable Object> reader) {

    /** The piece's value in an object. */
    public @Nullable Object read(Object owner) {
      return reader.apply(owner);
    }
  }

  private interface Read {
    @Nullable Object from(Object owner) throws ReflectiveOperationException;
  }

  // The value for a JDK class is the JDK's own empty Optional, so no class loader is pinned.
  private static final ClassValue<Optional<List<Member>>> CACHE =
      new ClassValue<>() {
        @Override
        protected Optional<List<Member>> computeValue(Class<?> type) {
          return Optional.ofNullable(find(type));
        }
      };

  private Members() {}

  /**
   * The members of a class, inherited ones first, or null if not all of its state can be read. That
   * is so for JDK classes, enums, lambdas, proxies and classes of modules that are not open. The
   * items of an inherited JDK collection or map are left to {@link Container}.
   */
  public static @Nullable List<Member> of(Class<?> type) {
    return CACHE.get(type).orElse(null);
  }

  /** The members of two objects of one class, as parts of a place. */
  public static List<Place> parts(
      Place place, List<Member> members, Object expected, Object actual) {
    List<Place> parts = new ArrayList<>(members.size());
    for (Member member : members) {
      parts.add(place.child(member.step, member.read(expected), member.read(actual)));
    }
    return parts;
  }

  /** Whether a class belongs to the JDK. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The class itself or its nearest superclass that belongs to the JDK. */
  public static Class<?> jdkBase(Class<?> type) {
    Class<?> base = type;
    while (!isJdk(base)) {
      base = base.getSuperclass();
    }
    return base;
  }

  static @Nullable List<Member> find(Class<?> type) {
    if (isJdk(type)
        || type.isInterface()
        || type.isArray()
        || type.isHidden()
        || Proxy.isProxyClass(type)) {
      return null;
    }
    if (type.isRecord()) {
      return components(type);
    }
    List<Member> members = inheritedFromJdk(jdkBase(type));
    return members != null && addFields(type, members) ? List.copyOf(members) : null;
  }

  private static @Nullable List<Member> components(Class<?> type) {
    List<Member> members = new ArrayList<>();
    if (addFields(type, members)) {
      return List.copyOf(members);
    }
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      if (!accessor.trySetAccessible()) {
        return null;
      }
      members.add(member(component.getName(), component.getGenericType(), false, accessor::invoke));
    }
    return List.copyOf(members);
  }

  private static @Nullable List<Member> inheritedFromJdk(Class<?> base) {
    List<Member> members = new ArrayList<>();
    if (Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base)) {
      return members;
    }
    for (Class<?> type = base; type != null; type = type.getSuperclass()) {
      if (type == Throwable.class) {
        members.add(member("message", String.class, false, t -> ((Throwable) t).getMessage()));
        members.add(member("cause", Throwable.class, false, t -> ((Throwable) t).getCause()));
        break;
      }
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          return null;
        }
      }
    }
    return members;
  }

  private static boolean addFields(Class<?> type, List<Member> members) {
    if (isJdk(type)) {
      return true;
    }
    if (!addFields(type.getSuperclass(), members)) {
      return false;
    }
    for (Field field : type.getDeclaredFields()) {
      // Of the compiler's own fields, only an inner class's captured variables are state.
      boolean generated = field.isSynthetic() && !field.getName().startsWith("val$");
      if (generated || Modifier.isStatic(field.getModifiers())) {
        continue;
      }
      if (!field.trySetAccessible()) {
        return false;
      }
      boolean isTransient = Modifier.isTransient(field.getModifiers());
      members.add(member(field.getName(), field.getGenericType(), isTransient, field::get));
    }
    return true;
  }

  private static Member member(String name, Type type, boolean isTransient, Read read) {
    return new Member(
        new Step.Field(name),
        type,
        isTransient,
        owner -> {
          try {
            return read.from(owner);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                "Cannot read " + owner.getClass().getName() + "." + name, e);
          }
        });
  }
}
