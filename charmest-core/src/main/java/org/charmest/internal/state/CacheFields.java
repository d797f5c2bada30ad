package org.charmest.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Deals with fields that are filled on first use.
 *
 * <p>Nothing marks such a field for certain, and to skip a field on a guess could hide a
 * difference. So where only one of two objects has filled it, the other is made to fill it too, and
 * the field is compared like any other.
 */
public final class CacheFields {

  private static final Pattern LIKELY_NAME =
      Pattern.compile("(?i)h|_.*|.*(hash|string|cache|memo|lazy).*");

  private CacheFields() {}

  /** Whether a field may be filled on first use. */
  static boolean mayBeCache(Field field) {
    int modifiers = field.getModifiers();
    if (Modifier.isFinal(modifiers)) {
      // Lombok's lazy getters keep their values in such fields.
      return field.getGenericType() instanceof ParameterizedType type
          && type.getRawType() == AtomicReference.class
          && type.getActualTypeArguments()[0] == Object.class;
    }
    return Modifier.isTransient(modifiers)
        || Modifier.isVolatile(modifiers)
        || LIKELY_NAME.matcher(field.getName()).matches();
  }

  /** Fills the caches that only one of two objects of a class has filled. */
  public static void fillAlike(ClassState state, Object one, Object other) {
    for (Member member : state.possibleCaches()) {
      boolean oneIsEmpty = isEmpty(member.read(one));
      if (oneIsEmpty != isEmpty(member.read(other))) {
        fill(member, oneIsEmpty ? one : other, oneIsEmpty ? other : one);
      }
    }
  }

  private static boolean isEmpty(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Long || value instanceof Double) {
      return ((Number) value).doubleValue() == 0 || ((Number) value).doubleValue() == -1;
    }
    return value == null || (value instanceof AtomicReference<?> holder && holder.get() == null);
  }

  /** Calls only methods that by convention change nothing else. */
  private static void fill(Member member, Object owner, Object other) {
    String name = member.name().replaceAll("^[_$]*(cached|memoized|lazy)?|Cache$", "");
    List<String> methods = new ArrayList<>(List.of("hashCode", "toString"));
    if (!name.isEmpty()) {
      methods.add(0, "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
      String accessor = Character.toLowerCase(name.charAt(0)) + name.substring(1);
      Method method = MethodCalls.find(owner.getClass(), accessor);
      if (method != null
          && method.getGenericReturnType().equals(member.type())
          && !accessor.equals("next")) {
        methods.add(1, accessor);
      }
    }
    for (String method : methods) {
      if (isEmpty(member.read(owner)) && tryCall(owner, method)) {
        // The call may have filled further caches, which must not then differ.
        tryCall(other, method);
      }
    }
  }

  /** If the method is absent or throws, the field stays empty and is reported as a difference. */
  private static boolean tryCall(Object owner, String method) {
    try {
      MethodCalls.call(owner, method);
      return true;
    } catch (ReflectiveOperationException absentOrThrew) {
      return false;
    }
  }
}
