package org.charmest.internal.jdk;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What newer JDKs offer, with fallbacks for Java 8 and Android. See also {@link ClassCache}. */
public final class Jdk {
  private static final boolean HAS_MODULES =
      load("java.lang.Module", Jdk.class.getClassLoader()) != null;

  /**
   * A call on the stack. Without a {@code StackWalker} the class is found by its name, if at all,
   * the method's descriptor is empty and the bytecode index is -1.
   */
  public record Frame(
      StackTraceElement element, @Nullable Class<?> type, String descriptor, int bytecodeIndex) {}

  private Jdk() {}

  /** As {@code Stream.toList}: the list cannot be changed, and may hold null. */
  @SuppressWarnings("unchecked") // The array is never seen as a T[].
  public static <T extends @Nullable Object> List<T> toList(Stream<? extends T> stream) {
    return (List<T>) Collections.unmodifiableList(Arrays.asList(stream.toArray()));
  }

  /**
   * As {@code Class.isRecord}. A record still counts when D8, JvmDowngrader or this library's build
   * has rewritten it for an older platform. Otherwise it would seem to have no properties.
   */
  public static boolean isRecord(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    if (parent == null || parent == Object.class) {
      return false;
    }
    String name = parent.getName();
    return name.equals("java.lang.Record")
        || name.equals("com.android.tools.r8.RecordTag")
        || name.endsWith(".stub.java_base.J_L_Record")
        || name.equals("org.charmest.internal.jdk.java8.LoweredRecord");
  }

  /** The accessors of a record's components, in declared order; none for another class. */
  public static List<Method> recordAccessors(Class<?> type) {
    if (!isRecord(type)) {
      return List.of();
    }
    return HAS_MODULES && Newer.isRecord(type) ? Newer.accessors(type) : accessorsOfFields(type);
  }

  /** As {@code AccessibleObject.trySetAccessible}. */
  public static boolean trySetAccessible(AccessibleObject member) {
    if (HAS_MODULES) {
      return Newer.trySetAccessible(member);
    }
    try {
      member.setAccessible(true);
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  /** As {@code Class.isHidden}: whether this is a lambda's class, or another without a file. */
  public static boolean isHidden(Class<?> type) {
    String name = type.getName();
    return name.indexOf('/') >= 0 || (type.isSynthetic() && name.contains("Lambda"));
  }

  /** Whether a class comes with the JDK, or with Android. */
  public static boolean isPlatformClass(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null || loader == Object.class.getClassLoader()) {
      return true;
    }
    return HAS_MODULES
        ? loader == Newer.platformLoader()
        : loader.getClass().getName().equals("sun.misc.Launcher$ExtClassLoader");
  }

  /** The name of the class's module, or null if it is on the class path. */
  public static @Nullable String moduleName(Class<?> type) {
    return HAS_MODULES ? Newer.moduleName(type) : null;
  }

  /**
   * The innermost call on this thread's stack that is wanted, or null. The search starts inside
   * this class. It includes reflection's frames and, with a {@code StackWalker}, lambdas' classes.
   */
  public static @Nullable Frame findFrame(Predicate<Frame> wanted) {
    if (HAS_MODULES) {
      return Newer.findFrame(wanted);
    }
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    for (StackTraceElement element : new Throwable().getStackTrace()) {
      Frame frame = new Frame(element, load(element.getClassName(), loader), "", -1);
      if (wanted.test(frame)) {
        return frame;
      }
    }
    return null;
  }

  /** For a record that has lost its list of components: it has one field for each. */
  private static List<Method> accessorsOfFields(Class<?> type) {
    List<Method> accessors = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        try {
          accessors.add(type.getDeclaredMethod(field.getName()));
        } catch (NoSuchMethodException removed) {
          throw new IllegalStateException("No accessor for the record component " + field, removed);
        }
      }
    }
    return accessors;
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  /** The calls themselves, in a class that older platforms never load. */
  @NewerApi
  private static final class Newer {
    static boolean isRecord(Class<?> type) {
      return type.getSuperclass().getClassLoader() == null && type.isRecord();
    }

    static List<Method> accessors(Class<?> type) {
      List<Method> accessors = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        accessors.add(component.getAccessor());
      }
      return accessors;
    }

    static boolean trySetAccessible(AccessibleObject member) {
      return member.trySetAccessible();
    }

    static ClassLoader platformLoader() {
      return ClassLoader.getPlatformClassLoader();
    }

    static @Nullable String moduleName(Class<?> type) {
      return type.getModule().getName();
    }

    static @Nullable Frame findFrame(Predicate<Frame> wanted) {
      return StackWalker.getInstance(
              Set.of(
                  StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
          .walk(new Search(wanted));
    }

    @NewerApi
    private record Search(Predicate<Frame> wanted)
        implements Function<Stream<StackWalker.StackFrame>, @Nullable Frame> {
      @Override
      public @Nullable Frame apply(Stream<StackWalker.StackFrame> stack) {
        for (Iterator<StackWalker.StackFrame> calls = stack.iterator(); calls.hasNext(); ) {
          StackWalker.StackFrame call = calls.next();
          Frame frame =
              new Frame(
                  call.toStackTraceElement(),
                  call.getDeclaringClass(),
                  call.getDescriptor(),
                  call.getByteCodeIndex());
          if (wanted.test(frame)) {
            return frame;
          }
        }
        return null;
      }
    }
  }
}
