package org.charmest.test.internal.source;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.charmest.internal.source.ClassSource;
import org.charmest.internal.source.JavaSource;
import org.charmest.internal.source.SourceFinder;
import org.charmest.test.AssertionHelper;
import org.charmest.test.report.Source;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** A place in the user's code. Its file is not read until its text is asked for. */
public final class CallSite {
  /** For what has no place, such as a check that a default asked for. */
  public static final CallSite UNKNOWN = new CallSite(null, null, "", false);

  private static final StackWalker WALKER =
      StackWalker.getInstance(Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES));

  private final @Nullable StackTraceElement frame;
  private final @Nullable Class<?> type;
  private final String calledMethod;
  private final boolean callsHelper;

  private CallSite(
      @Nullable StackTraceElement frame, @Nullable Class<?> type, String called, boolean helper) {
    this.frame = frame;
    this.type = type;
    this.calledMethod = called;
    this.callsHelper = helper;
  }

  /** Where the user's code called this library, or an {@link AssertionHelper}. */
  public static CallSite ofCaller() {
    return WALKER.walk(frames -> firstOfUser(frames.iterator()));
  }

  /** The innermost frame of the user's code in an exception's stack trace. */
  public static CallSite of(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      Class<?> type = load(frame.getClassName());
      if (type == null ? !isForeign(frame.getClassName()) : !isLibrary(type)) {
        return new CallSite(frame, type, "", false);
      }
    }
    return UNKNOWN;
  }

  /** Whether what is called here is an {@link AssertionHelper}, rather than this library. */
  public boolean callsHelper() {
    return callsHelper;
  }

  /** The file and line, with the lines of the whole call where they can be read. */
  public @Nullable Source source() {
    if (frame == null || frame.getFileName() == null) {
      return null;
    }
    int line = Math.max(0, frame.getLineNumber());
    return new Source(
        frame.getFileName(), line, file().map(file -> file.linesOfCall(line)).orElse(""));
  }

  /** The source text of the call's first argument, or the empty string unless that is certain. */
  public String expression() {
    int line = frame == null ? 0 : frame.getLineNumber();
    return file().flatMap(file -> file.firstArgument(calledMethod, line)).orElse("");
  }

  /** The place as a stack trace gives it, such as {@code RosterTest.java:12}. */
  @Override
  public String toString() {
    if (frame == null || frame.getFileName() == null) {
      return "an unknown place";
    }
    return new Source(frame.getFileName(), frame.getLineNumber(), "").toString();
  }

  private Optional<JavaSource> file() {
    if (frame == null || type == null) {
      return Optional.empty();
    }
    return ClassSource.of(type).read(frame.getFileName());
  }

  private static CallSite firstOfUser(Iterator<StackFrame> frames) {
    String called = "";
    boolean direct = true;
    boolean helper = false;
    while (frames.hasNext()) {
      StackFrame frame = frames.next();
      Class<?> type = frame.getDeclaringClass();
      if (type.isHidden() || Proxy.isProxyClass(type) || isForeign(type.getName())) {
        // Through a method reference or reflection, the caller's line holds some other call.
        direct = false;
      } else if (isLibrary(type)) {
        called = frame.getMethodName();
      } else if (isHelper(frame)) {
        called = frame.getMethodName();
        direct = true;
        helper = true;
      } else {
        return new CallSite(frame.toStackTraceElement(), type, direct ? called : "", helper);
      }
    }
    return UNKNOWN;
  }

  /** A helper's lambdas count as the helper. Compilers name them after their method. */
  private static boolean isHelper(StackFrame frame) {
    try {
      return Stream.of(frame.getDeclaringClass().getDeclaredMethods())
          .filter(method -> method.isAnnotationPresent(AssertionHelper.class))
          .anyMatch(method -> isOrEncloses(method, frame));
    } catch (LinkageError unloadableSignature) {
      return false;
    }
  }

  private static boolean isOrEncloses(Method method, StackFrame frame) {
    return frame.getMethodName().startsWith("lambda$" + method.getName() + "$")
        || (frame.getMethodName().equals(method.getName())
            && frame.getMethodType().parameterList().equals(List.of(method.getParameterTypes())));
  }

  private static boolean isLibrary(Class<?> type) {
    String name = type.getName();
    if (name.startsWith("org.charmest.data.")) {
      return true;
    }
    if (name.startsWith("org.charmest.") || name.startsWith("org.hamcrest.")) {
      return Stream.of(CallSite.class, Matcher.class)
          .anyMatch(
              ours -> Objects.equals(SourceFinder.originOf(ours), SourceFinder.originOf(type)));
    }
    return isForeign(name);
  }

  private static boolean isForeign(String className) {
    return Stream.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "com.sun.",
            "org.junit.",
            "junit.framework.",
            "org.testng.",
            "org.opentest4j.")
        .anyMatch(className::startsWith);
  }

  private static @Nullable Class<?> load(String className) {
    try {
      return Class.forName(className, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException | LinkageError unknownHere) {
      return null;
    }
  }
}
