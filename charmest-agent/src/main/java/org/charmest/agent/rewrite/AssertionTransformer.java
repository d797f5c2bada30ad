package org.charmest.agent.rewrite;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import org.charmest.agent.record.Recorder;
import org.charmest.agent.site.AssertionCalls;
import org.charmest.agent.site.DebugLog;
import org.jspecify.annotations.Nullable;

/** Chooses the classes to rewrite. Whatever goes wrong, a class is then loaded as it is. */
public final class AssertionTransformer implements ClassFileTransformer {
  /** The packages under {@code org} whose jars hold assertions that call each other. */
  private static final String[] LIBRARIES = {"junit/", "testng/", "hamcrest/", "charmest/"};

  private static boolean installed;

  private final ClassLoader platformLoader = ClassLoader.getPlatformClassLoader();
  private final Class<?> recorder = Recorder.class;

  /** Starts rewriting. An agent that is named twice starts once. */
  public static synchronized void install(Instrumentation instrumentation) {
    if (!installed) {
      installed = true;
      DebugLog.isOn(); // Loads it before a test can replace System.err.
      // Transformers that can retransform run last. So JaCoCo sees the class as it was compiled,
      // whichever agent is named first, and its checksums and counts stay the same.
      instrumentation.addTransformer(
          new AssertionTransformer(), instrumentation.isRetransformClassesSupported());
    }
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    if (loader == null || loader == platformLoader || name == null) {
      return null;
    }
    try {
      boolean fromFolder = isFromFolder(domain);
      if ((!fromFolder && isLibrary(name))
          || domain == recorder.getProtectionDomain()
          || !AssertionCalls.occurIn(classFile, loader, fromFolder)) {
        return null;
      }
      if (!seesRecorder(loader)) {
        DebugLog.leftAlone(name, "its class loader cannot see the agent");
        return null;
      }
      return ClassRewriter.rewrite(classFile, loader, fromFolder);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      DebugLog.leftAlone(name, fault.toString());
      return null;
    }
  }

  private static boolean isLibrary(String name) {
    for (String library : LIBRARIES) {
      if (name.startsWith("org/") && name.startsWith(library, "org/".length())) {
        return true;
      }
    }
    return name.startsWith("junit/");
  }

  /** A program that {@code java} runs from its source file counts too. */
  private static boolean isFromFolder(@Nullable ProtectionDomain domain) {
    CodeSource source = domain == null ? null : domain.getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location != null
        && location.getProtocol().equals("file")
        && (location.getPath().endsWith("/") || location.getPath().endsWith(".java"));
  }

  private boolean seesRecorder(ClassLoader loader) {
    try {
      return Class.forName(recorder.getName(), false, loader) == recorder;
    } catch (ClassNotFoundException isolated) {
      return false;
    }
  }
}
