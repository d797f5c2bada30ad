package org.charmest.internal.state;

import java.lang.reflect.Method;
import org.charmest.internal.structure.Supertypes;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes Mockito's mocks. By default a mock has the very class that it mocks, so only Mockito
 * can tell. Asking starts Mockito, which is slow, so it is asked only if it is running already.
 */
final class MockDetector {

  private static final String SUBCLASS_MARKER =
      "org.mockito.internal.creation.bytebuddy.access.MockAccess";
  private static final String OLD_SUBCLASS_MARKER =
      "org.mockito.internal.creation.bytebuddy.MockAccess";

  /** Mockito adds this class to the JDK's class loader when it starts to make inline mocks. */
  private static final String INLINE_MARKER =
      "org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher";

  private static final @Nullable Class<?> MOCKITO =
      load("org.mockito.Mockito", MockDetector.class.getClassLoader());

  private static volatile @Nullable Method mockingDetails;

  private final @Nullable Method details = findMockingDetails();

  static boolean isMockSubclass(Class<?> type) {
    return Supertypes.include(type, SUBCLASS_MARKER)
        || Supertypes.include(type, OLD_SUBCLASS_MARKER);
  }

  private static @Nullable Method findMockingDetails() {
    if (mockingDetails == null && MOCKITO != null && load(INLINE_MARKER, null) != null) {
      mockingDetails = MethodCalls.find(MOCKITO, "mockingDetails", Object.class);
    }
    return mockingDetails;
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  /** A spy of an object is no mock here, as it holds a copy of that object's state. */
  boolean isInlineMock(Object value) {
    try {
      Object about = details == null ? null : details.invoke(null, value);
      return about != null
          && MethodCalls.is(about, "isMock")
          && MethodCalls.call(MethodCalls.get(about, "getMockCreationSettings"), "getSpiedInstance")
              == null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Mockito could not tell whether a value is a mock", e);
    }
  }
}
