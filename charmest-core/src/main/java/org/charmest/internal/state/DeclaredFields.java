package org.charmest.internal.state;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.charmest.internal.jdk.Jdk;
import org.charmest.internal.structure.Step;
import org.jspecify.annotations.Nullable;

/** Lists the fields that hold an object's own state. */
final class DeclaredFields {

  /** Fields that frameworks add to a class for their own use. */
  private static final Pattern INJECTED =
      Pattern.compile("(\\$\\$_hibernate_|_persistence_|CGLIB\\$).*");

  /** The factory of a Jackson tree, and the parser of a Jackson exception. */
  private static final Set<String> JACKSONS_HELPERS = Set.of("_nodeFactory", "_processor");

  private static final Pattern LOCK = Pattern.compile("(?i).*(lock|mutex|monitor)(Object)?");

  private DeclaredFields() {}

  /**
   * The instance fields that classes outside the JDK declare, inherited ones first. One in a module
   * that is not open reads as {@link Unreadable}.
   *
   * @param hasContent whether the object is a collection or a wrapper, whose content is read apart
   */
  static List<Member> of(Class<?> type, boolean hasContent) {
    List<Member> members = new ArrayList<>();
    List<Member> outerInstances = new ArrayList<>();
    for (Class<?> at = type; at != null && !Jdk.isPlatformClass(at); at = at.getSuperclass()) {
      if (hasContent && KnownTypes.holdsOnlyStorage(at)) {
        continue;
      }
      int next = 0;
      for (Field field : at.getDeclaredFields()) {
        if (isState(field, hasContent)) {
          members.add(next++, member(field));
        } else if (field.isSynthetic() && field.getName().startsWith("this$")) {
          outerInstances.add(member(field));
        }
      }
    }
    // An inner class with no fields is a view of its outer object, which is then all there is.
    return members.isEmpty() && !hasContent ? outerInstances : members;
  }

  /** Whether reflection may read the member. */
  static boolean isOpen(Member member) {
    return member.field() == null || Jdk.trySetAccessible(member.field());
  }

  private static boolean isState(Field field, boolean hasContent) {
    String name = field.getName();
    Class<?> owner = field.getDeclaringClass();
    if (field.isSynthetic()) {
      // Captured variables are state, but not those that a double-brace initializer captured.
      boolean onlyInitializes =
          hasContent
              && owner.isAnonymousClass()
              && !Modifier.isAbstract(owner.getSuperclass().getModifiers())
              && owner.getSuperclass() != Object.class;
      return name.startsWith("val$") && !onlyInitializes;
    }
    return !Modifier.isStatic(field.getModifiers())
        && !INJECTED.matcher(name).matches()
        && !(JACKSONS_HELPERS.contains(name) && owner.getName().contains(".jackson."))
        && !isGuavaCache(field);
  }

  private static boolean isGuavaCache(Field field) {
    if (field.getDeclaringClass().getName().startsWith("com.google.common.")) {
      for (Annotation annotation : field.getDeclaredAnnotations()) {
        if (annotation.annotationType().getSimpleName().equals("LazyInit")) {
          return true;
        }
      }
    }
    return false;
  }

  private static Member member(Field field) {
    Step step = new Step.Field(field.getName());
    Class<?> owner = field.getDeclaringClass();
    if (Jdk.trySetAccessible(field)) {
      boolean isLock =
          field.getType() == Object.class
              && Modifier.isFinal(field.getModifiers())
              && !Jdk.isRecord(owner)
              && LOCK.matcher(field.getName()).matches();
      Member.Reader reader = isLock ? value -> withoutIdentity(field.get(value)) : field::get;
      return new Member(step, field.getGenericType(), field, reader);
    }
    Method accessor = Jdk.isRecord(owner) ? MethodCalls.find(owner, field.getName()) : null;
    if (accessor != null) {
      return new Member(step, field.getGenericType(), null, accessor::invoke);
    }
    Unreadable closed =
        new Unreadable(
            "module " + Jdk.moduleName(owner) + " does not open the package of " + owner.getName());
    return new Member(step, field.getGenericType(), field, value -> closed);
  }

  /** A {@code new Object()} that is only there to synchronize on has no state. */
  private static @Nullable Object withoutIdentity(@Nullable Object lock) {
    return lock != null && lock.getClass() == Object.class ? Object.class : lock;
  }
}
