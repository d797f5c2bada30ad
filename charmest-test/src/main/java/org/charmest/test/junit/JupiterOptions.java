package org.charmest.test.junit;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.test.internal.run.FrameworkNode;
import org.charmest.test.internal.run.OutputRule;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.platform.commons.support.AnnotationSupport;

/** What annotations and JUnit's configuration say of a test or class. */
record JupiterOptions(ExtensionContext context) {

  FrameworkNode node() {
    boolean parallel =
        context
            .getConfigurationParameter("junit.jupiter.execution.parallel.enabled")
            .map(value -> Boolean.parseBoolean(value.strip()))
            .orElse(false);
    Set<String> locks =
        elements()
            .flatMap(
                it -> AnnotationSupport.findRepeatableAnnotations(it, ResourceLock.class).stream())
            .filter(lock -> lock.mode() == ResourceAccessMode.READ_WRITE)
            .map(ResourceLock::value)
            .collect(Collectors.toUnmodifiableSet());
    Class<?> testClass =
        lineage().flatMap(it -> it.getTestClass().stream()).findFirst().orElse(null);
    String method =
        lineage()
            .flatMap(it -> it.getTestMethod().stream())
            .map(Method::getName)
            .findFirst()
            .orElse("");
    return new FrameworkNode(context.getUniqueId(), testClass, method, parallel, locks);
  }

  /** Whether it is a class or a factory. A dynamic test has neither a class nor a method. */
  boolean isContainer() {
    return context
        .getTestMethod()
        .map(method -> AnnotationSupport.isAnnotated(method, TestFactory.class))
        .orElse(context.getTestClass().isPresent());
  }

  /** Whether it is a class that runs several times, such as a {@code @ParameterizedClass}. */
  boolean isClassTemplate() {
    return context.getUniqueId().matches(".*/\\[(nested-)?class-template:[^/]*");
  }

  /** Before 5.12, JUnit runs a constructor without saying for which test. */
  boolean hidesTestOfConstructor() {
    return context.getTestMethod().isEmpty()
        && context.getTestInstanceLifecycle().orElse(null) != TestInstance.Lifecycle.PER_CLASS;
  }

  /** The display name of the nearest class. */
  String testCase() {
    return lineage()
        .filter(it -> it.getElement().orElse(null) instanceof Class)
        .findFirst()
        .orElse(context)
        .getDisplayName();
  }

  /** The display names below the class, such as {@code adds(int) > [1] 7}. */
  String name() {
    return lineage()
        .takeWhile(it -> !(it.getElement().orElse(null) instanceof Class))
        .map(ExtensionContext::getDisplayName)
        .reduce((inner, outer) -> outer + " > " + inner)
        .orElse("(class)");
  }

  /** The nearest rule, or null where none is given. */
  @Nullable OutputRule output() {
    return annotations()
        .map(it -> rule(it.output()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  boolean allowsThreads() {
    return annotations().anyMatch(Charmest::allowThreads);
  }

  private static @Nullable OutputRule rule(Charmest.Output output) {
    return switch (output) {
      case DEFAULT -> null;
      case LEAVE -> OutputRule.LEAVE;
      case DISCARD -> OutputRule.DISCARD;
      case CHECK -> OutputRule.CHECK;
    };
  }

  private Stream<Charmest> annotations() {
    return elements().flatMap(it -> AnnotationSupport.findAnnotation(it, Charmest.class).stream());
  }

  private Stream<AnnotatedElement> elements() {
    return lineage().flatMap(it -> it.getElement().stream());
  }

  private Stream<ExtensionContext> lineage() {
    return Stream.iterate(context, Objects::nonNull, it -> it.getParent().orElse(null));
  }
}
