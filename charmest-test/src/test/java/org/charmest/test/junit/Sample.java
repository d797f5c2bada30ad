package org.charmest.test.junit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Marks tests that fail on purpose, so that they run only through {@link SampleRun}. */
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Sample.Condition.class)
@interface Sample {
  String ENABLED = "samples.enabled";

  final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return context.getConfigurationParameter(ENABLED).isPresent()
          ? ConditionEvaluationResult.enabled("run as a sample")
          : ConditionEvaluationResult.disabled("a sample");
    }
  }
}
