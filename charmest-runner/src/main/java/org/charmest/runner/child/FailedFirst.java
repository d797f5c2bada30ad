package org.charmest.runner.child;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.MethodOrdererContext;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Puts the methods that failed last time first, in Jupiter classes that ask for no order. */
public final class FailedFirst implements MethodOrderer {
  static final String KEYS = "charmest.runner.failed";

  @Override
  public void orderMethods(MethodOrdererContext context) {
    String className = context.getTestClass().getName();
    String outermost = "[class:" + className.replaceFirst("\\$.*", "");
    List<String> failed =
        context
            .getConfigurationParameter(KEYS)
            .orElse("")
            .lines()
            .filter(key -> key.contains(outermost))
            .toList();
    context
        .getMethodDescriptors()
        .sort(
            Comparator.comparing(
                method ->
                    failed.stream()
                        .noneMatch(key -> key.contains(":" + method.getMethod().getName() + "("))));
  }

  @Override
  public Optional<ExecutionMode> getDefaultExecutionMode() {
    return Optional.empty();
  }
}
