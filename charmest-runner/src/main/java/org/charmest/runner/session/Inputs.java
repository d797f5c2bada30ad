package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.charmest.runner.project.FileTrees;

/**
 * The files that runs depend on, and whether any has changed.
 *
 * <p>It compares listings instead of asking for notifications. So a save by renaming, a new folder
 * and a network drive need no special care, and macOS, where the JDK notifies slowly, is as quick.
 */
final class Inputs {
  private record Area(Path root, String suffix, int depth) {
    Map<Path, String> list() {
      try {
        return FileTrees.stamps(root, suffix, depth);
      } catch (IOException e) {
        // The run that this sets off reports it.
        return Map.of(root, e.toString());
      }
    }
  }

  private final Map<Area, Map<Path, String>> listings = new HashMap<>();

  /** Follows a file, or everything in a folder. */
  void add(Path root) {
    follow(new Area(root, "", Integer.MAX_VALUE));
  }

  /** Follows a class path entry, but not the data that tests may write there. */
  void addClasses(Path entry) {
    follow(new Area(entry, entry.toFile().isFile() ? "" : ".class", Integer.MAX_VALUE));
  }

  void addJavaFilesUnder(Path root) {
    follow(new Area(root, ".java", Integer.MAX_VALUE));
  }

  void addJavaFilesIn(Path folder) {
    follow(new Area(folder, ".java", 1));
  }

  /** Whether anything differs from when this was last asked, or from when it was added. */
  synchronized boolean changed() {
    boolean changed = false;
    for (Map.Entry<Area, Map<Path, String>> entry : listings.entrySet()) {
      Map<Path, String> now = entry.getKey().list();
      changed |= !now.equals(entry.setValue(now));
    }
    return changed;
  }

  private synchronized void follow(Area area) {
    listings.computeIfAbsent(area, Area::list);
  }
}
