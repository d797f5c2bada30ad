package org.charmest.test.junit;

import java.lang.reflect.Field;
import org.charmest.test.internal.hook.Hooks;
import org.junit.jupiter.api.extension.AfterClassTemplateInvocationCallback;
import org.junit.jupiter.api.extension.BeforeClassTemplateInvocationCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Isolates each run of a {@code @ParameterizedClass}, with the methods around it. JUnit before 5.13
 * cannot load this class, so no annotation may name it.
 */
final class ClassInvocationCallbacks
    implements BeforeClassTemplateInvocationCallback, AfterClassTemplateInvocationCallback {

  /** JUnit has no public way to add an extension to a running class, so this uses reflection. */
  static void register(ExtensionContext context) {
    try {
      Object invoker = context.getExecutableInvoker();
      Field field = invoker.getClass().getDeclaredField("extensionRegistry");
      field.setAccessible(true);
      Object registry = field.get(invoker);
      registry
          .getClass()
          .getMethod("registerExtension", Extension.class, Object.class)
          .invoke(registry, new ClassInvocationCallbacks(), Charmest.class);
    } catch (ReflectiveOperationException | RuntimeException refused) {
      Hooks.warn(
          "the @BeforeParameterizedClassInvocation methods of "
              + context.getDisplayName()
              + " will not be isolated: "
              + refused);
    }
  }

  @Override
  public void beforeClassTemplateInvocation(ExtensionContext context) {
    JupiterRun.of(context).enterUntilFinished();
  }

  @Override
  public void afterClassTemplateInvocation(ExtensionContext context) {
    JupiterRun.finish(context);
  }
}
