package org.charmest.runner.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.charmest.runner.project.BuildRoot;
import org.charmest.runner.project.FileSet;
import org.charmest.runner.project.FileTrees;

/**
 * The files that runs depend on, and whether any has changed.
 *
 * <p>It compares listings instead of asking for notifications. So a save by renaming, a new folder
 * and a network drive need no special care, and macOS, where the JDK notifies slowly, is as quick.
 */
final class Inputs {
  private interface Area {
    Map<Path, String> stamps() throws IOException;

    default Map<Path, String> list() {
      try {
        return stamps();
      } catch (IOException e) {
        // The run that this sets off reports it.
        return Map.of(Path.of(""), e.toString());
      }
    }
  }

  private record Tree(Path root, String suffix, int depth) implements Area {
    @Override
    public Map<Path, String> stamps() throws IOException {
      return FileTrees.stamps(root, suffix, depth);
    }
  }

  private record OfBuild(BuildRoot build, FileSet files) implements Area {
    @Override
    public Map<Path, String> stamps() throws IOException {
      return files.stamps();
    }
  }

  private final Map<Area, Map<Path, String>> listings = new HashMap<>();

  /** Follows these files for a build, and no longer any others. */
  synchronized void replace(BuildRoot build, List<FileSet> files) {
    Set<Area> wanted =
        files.stream().map(set -> new OfBuild(build, set)).collect(Collectors.toSet());
    listings
        .keySet()
        .removeIf(
            area ->
                area instanceof OfBuild old && old.build().equals(build) && !wanted.contains(area));
    wanted.forEach(this::follow);
  }

  /** Follows a file, or everything in a folder. */
  void add(Path root) {
    follow(new Tree(root, "", Integer.MAX_VALUE));
  }

  /** Follows a class path entry, but not the data that tests may write there. */
  void addClasses(Path entry) {
    follow(new Tree(entry, entry.toFile().isFile() ? "" : ".class", Integer.MAX_VALUE));
  }

  void addJavaFilesUnder(Path root) {
    follow(new Tree(root, ".java", Integer.MAX_VALUE));
  }

  void addPomsUnder(Path root) {
    follow(new Tree(root, "pom.xml", Integer.MAX_VALUE));
  }

  void addJavaFilesIn(Path folder) {
    follow(new Tree(folder, ".java", 1));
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
