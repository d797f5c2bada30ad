package org.charmest.agent.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Keeps each rewritten class as it was, for as long as its loader lives. So its expressions need
 * not be worked out until one of them fails.
 */
public final class OriginalClasses {
  private static final Map<ClassLoader, List<byte[]>> OF_LOADER = new WeakHashMap<>();

  private OriginalClasses() {}

  /** Keeps a class file, and returns its number. One that is kept already has the same number. */
  public static synchronized int add(ClassLoader loader, byte[] classFile) {
    List<byte[]> files = OF_LOADER.get(loader);
    if (files == null) {
      files = new ArrayList<>();
      OF_LOADER.put(loader, files);
    }
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i).length == classFile.length && Arrays.equals(files.get(i), classFile)) {
        return i;
      }
    }
    files.add(classFile);
    return files.size() - 1;
  }

  /** The class file with this number. */
  public static synchronized byte[] get(ClassLoader loader, int number) {
    return OF_LOADER.getOrDefault(loader, List.of()).get(number);
  }
}
