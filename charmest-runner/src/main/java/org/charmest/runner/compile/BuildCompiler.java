package org.charmest.runner.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.charmest.runner.model.BuildModel;
import org.charmest.runner.model.BuildProbe;
import org.charmest.runner.model.SourceSet;
import org.charmest.runner.project.CannotRunException;
import org.charmest.runner.project.ClassPath;
import org.charmest.runner.project.FileTrees;

/**
 * Keeps the classes of a whole build in step with its Java sources, without the build tool.
 *
 * <p>An edit that changes no signature compiles one file. Any other also compiles the files that
 * mention the types concerned, in this and later modules. Where an annotation processor runs, the
 * whole source set is compiled, as a processor may read any source and write anything.
 */
public final class BuildCompiler implements AutoCloseable {

  /** A compile error that the build tool might not have, so that it should be asked. */
  public static final class DoubtfulException extends Exception {
    private static final long serialVersionUID = 1;

    DoubtfulException(String errors) {
      super(errors);
    }
  }

  /** Adds the runner's own libraries to a class path. */
  public interface Lender {
    /** The longer class path. */
    List<Path> around(List<Path> classPath) throws IOException, CannotRunException;
  }

  private record Unit(SourceSet set, SourceSetClasses classes, JavacCall javac, boolean modular) {}

  private final List<Unit> units = new ArrayList<>();
  private final MentionIndex mentions;
  private final Path borrowed;

  /** Takes the folder for its copies of classes. */
  public BuildCompiler(BuildModel model, Path folder, ClassFileCache cache, MentionIndex mentions) {
    this.mentions = mentions;
    borrowed = folder.resolve("needs-runner-libraries");
    for (SourceSet set : model.sourceSets()) {
      boolean modular = Files.exists(set.output().classes().resolve("module-info.class"));
      units.add(
          new Unit(
              set,
              new SourceSetClasses(set, folder.resolve(String.valueOf(units.size())), cache),
              new JavacCall(set.javac(), modular),
              modular));
    }
  }

  /** Starts from what the build tool has just compiled. */
  public void begin(BuildProbe.Answer answer, BuildModel model) throws IOException {
    for (Unit unit : units) {
      boolean skipped = unit.set().test() && !answer.testsCompiled();
      unit.classes()
          .begin(source -> skipped || (answer.mayHaveMissed(source) && !model.isBuilt(source)));
      if (skipped) {
        unit.classes().forgetSaved();
        unit.classes().copy();
        unit.classes().clear();
        unit.classes().save();
      }
    }
  }

  /** Goes on from an earlier run of the command. Returns false if that left nothing usable. */
  public boolean resume() throws IOException {
    for (Unit unit : units) {
      if (!unit.classes().resume()) {
        return false;
      }
    }
    return true;
  }

  /** A class path of the build's, with the copies in place of the classes that they stand for. */
  public List<Path> current(List<Path> classPath) {
    List<Path> entries = new ArrayList<>();
    for (Path entry : classPath) {
      Unit owner =
          units.stream()
              .filter(unit -> unit.classes().isCopied() && unit.set().output().holds(entry))
              .findFirst()
              .orElse(null);
      if (owner == null) {
        entries.add(entry);
      } else if (ClassPath.isJar(entry)) {
        entries.add(owner.classes().location());
        entries.addAll(owner.set().output().others());
      } else {
        entries.add(
            owner.classes().location().resolve(owner.set().output().classes().relativize(entry)));
      }
    }
    return entries;
  }

  /** Whether tests were compiled with libraries that the runner has and the build lacks. */
  public boolean hasBorrowed() {
    return Files.exists(borrowed);
  }

  /** Brings all that some class path entries need up to date, or throws with javac's own text. */
  public void compile(Collection<Path> entries, Lender lender)
      throws IOException, CannotRunException, DoubtfulException {
    Set<Unit> needed = new HashSet<>();
    for (int i = units.size() - 1; i >= 0; i--) {
      SourceSet set = units.get(i).set();
      if (entries.stream().anyMatch(set.output()::holds)
          || needed.stream().anyMatch(later -> later.set().uses(set))) {
        needed.add(units.get(i));
      }
    }
    for (Unit unit : units) {
      if (needed.contains(unit)) {
        update(unit, lender);
      }
    }
  }

  /** Copies the main classes now, so that the first save does not change any class path. */
  public void copyMainClasses() throws IOException {
    for (Unit unit : units) {
      if (!unit.set().test() && !unit.classes().isCopied() && !unit.classes().wasOverwritten()) {
        unit.classes().copy();
        unit.classes().save();
      }
    }
  }

  /** Compiles one file for nothing, so that the first save finds javac loaded. */
  public void warmUp() throws IOException {
    for (Unit unit : units) {
      List<Path> first = unit.set().stamps().keySet().stream().limit(1).toList();
      if (!first.isEmpty() && !unit.javac().hasProcessors()) {
        run(unit, first, current(unit.set().javac().classPath()));
        return;
      }
    }
  }

  private void update(Unit unit, Lender lender)
      throws IOException, CannotRunException, DoubtfulException {
    SourceSetClasses classes = unit.classes();
    SortedMap<Path, String> stamps = unit.set().stamps();
    boolean overwritten = classes.wasOverwritten();
    if (!overwritten && classes.outdated(stamps).isEmpty()) {
      return;
    }
    if (classes.outdated(stamps).stream()
        .anyMatch(source -> source.endsWith("module-info.java") && !classes.isMarked(source))) {
      throw new DoubtfulException("module-info.java has changed");
    }
    classes.forgetSaved();
    try {
      classes.copy();
      if (overwritten) {
        classes.clear();
        markAll(downstreamOf(unit));
      }
      if (!compileBodies(unit, stamps)) {
        while (!classes.outdated(stamps).isEmpty()) {
          compileWithDependents(unit, stamps, lender);
        }
      }
    } catch (CannotRunException | DoubtfulException e) {
      classes.save();
      throw e;
    }
    classes.save();
  }

  /** Compiles just the edited files, and keeps the result only if no signature has changed. */
  private boolean compileBodies(Unit unit, Map<Path, String> stamps) throws IOException {
    SourceSetClasses classes = unit.classes();
    Set<Path> edited = classes.outdated(stamps);
    if (edited.isEmpty()
        || unit.javac().hasProcessors()
        || !edited.stream()
            .allMatch(
                source ->
                    stamps.containsKey(source)
                        && classes.hasClassesOf(source)
                        && !classes.isMarked(source))) {
      return false;
    }
    Map<String, Path> old = filesOf(unit, edited);
    JavacCall.Result result = run(unit, edited, current(unit.set().javac().classPath()));
    if (result.errors().isPresent()
        || old.isEmpty()
        || !signaturesOf(old).equals(ClassSignature.of(result.classes()))) {
      return false;
    }
    classes.delete(old, edited);
    classes.write(result.classes(), edited, stamps);
    return true;
  }

  private void compileWithDependents(Unit unit, Map<Path, String> stamps, Lender lender)
      throws IOException, CannotRunException, DoubtfulException {
    SourceSetClasses classes = unit.classes();
    Set<Path> sources = classes.outdated(stamps);
    Set<String> types = new HashSet<>();
    for (Path source : sources) {
      types.addAll(typesOf(unit, source));
    }
    sources.addAll(mentions.dependents(types, stamps, source -> typesOf(unit, source)).keySet());
    boolean whole = unit.javac().hasProcessors() || hasUntracedClasses(unit, sources);
    if (whole) {
      sources.addAll(stamps.keySet());
    }
    Map<String, Path> old = whole ? classes.allFiles() : filesOf(unit, sources);
    Map<String, String> before = signaturesOf(old);

    if (whole) {
      classes.clear();
    }
    classes.delete(old, sources);
    JavacCall.Result result =
        runLeniently(unit, sources.stream().filter(stamps::containsKey).toList(), lender);
    Map<String, byte[]> made = result.errors().isEmpty() ? result.classes() : Map.of();
    Map<String, String> after = ClassSignature.of(made);
    markDownstream(unit, stamps, differing(before, after));
    if (result.errors().isPresent()) {
      // The build tools split a module path, and find excluded files, in ways of their own.
      if (result.crashed()
          || unit.modular()
          || unit.set().sources().stream()
              .anyMatch(files -> !files.includes().isEmpty() || !files.excludes().isEmpty())) {
        throw new DoubtfulException(result.errors().get());
      }
      throw new CannotRunException(result.errors().get());
    }
    classes.write(made, sources, stamps);
    // A new type can clash with, or hide, one in a file that was not compiled again.
    after.keySet().removeAll(before.keySet());
    Set<Path> affected =
        mentions.dependents(differing(Map.of(), after), stamps, source -> Set.of()).keySet();
    if (!sources.containsAll(affected)) {
      classes.mark(affected::contains);
    }
  }

  /** The top-level types in which a signature differs. */
  private static Set<String> differing(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
        .map(ClassFile::topLevelNameOf)
        .collect(Collectors.toSet());
  }

  /** Whether a source's classes cannot be found, as when it is not in its package's folder. */
  private static boolean hasUntracedClasses(Unit unit, Set<Path> sources) throws IOException {
    for (Path source : sources) {
      if (unit.classes().hasClassesOf(source)
          && !source.toString().endsWith("-info.java")
          && unit.classes().filesOf(source).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Tests may use the runner's libraries without declaring them, as they can with no build. */
  private JavacCall.Result runLeniently(Unit unit, List<Path> sources, Lender lender)
      throws IOException, CannotRunException {
    List<Path> classPath = current(unit.set().javac().classPath());
    JavacCall.Result result = run(unit, sources, classPath);
    if (result.errors().isEmpty()
        || !unit.set().test()
        || unit.set().output().resources().isEmpty()) {
      return result;
    }
    FileTrees.empty(unit.classes().generatedSources());
    JavacCall.Result second = run(unit, sources, lender.around(classPath));
    if (second.errors().isEmpty()) {
      Files.writeString(borrowed, "");
    }
    return second.errors().isEmpty() || hasBorrowed() ? second : result;
  }

  private static JavacCall.Result run(Unit unit, Collection<Path> sources, List<Path> classPath)
      throws IOException {
    return sources.isEmpty()
        ? new JavacCall.Result(Map.of(), Optional.empty(), false)
        : unit.javac()
            .run(sources, classPath, unit.classes().location(), unit.classes().generatedSources());
  }

  private void markDownstream(Unit unit, Map<Path, String> stamps, Set<String> changedTypes)
      throws IOException {
    List<Unit> later = downstreamOf(unit);
    if (changedTypes.isEmpty() || later.isEmpty()) {
      return;
    }
    Map<Path, String> searched = new HashMap<>(stamps);
    Map<Path, Unit> owners = new HashMap<>();
    for (Unit user : later) {
      // Generated code cannot be searched, and may pass a change on to anything.
      if (unit.javac().hasProcessors() || user.javac().hasProcessors()) {
        markAll(List.of(user));
        markAll(downstreamOf(user));
      }
      Map<Path, String> own = user.set().stamps();
      searched.putAll(own);
      own.keySet().forEach(source -> owners.put(source, user));
    }
    Set<Path> affected =
        mentions
            .dependents(
                changedTypes,
                searched,
                source -> typesOf(owners.getOrDefault(source, unit), source))
            .keySet();
    for (Unit user : later) {
      user.classes().mark(affected::contains);
      user.classes().save();
    }
  }

  private static void markAll(List<Unit> outdated) throws IOException {
    for (Unit unit : outdated) {
      unit.classes().mark(source -> true);
      unit.classes().save();
    }
  }

  private List<Unit> downstreamOf(Unit unit) {
    List<Unit> reached = new ArrayList<>(List.of(unit));
    for (Unit other : units) {
      if (reached.stream().anyMatch(earlier -> other.set().uses(earlier.set()))) {
        reached.add(other);
      }
    }
    return reached.subList(1, reached.size());
  }

  private static Set<String> typesOf(Unit unit, Path source) throws IOException {
    Set<String> types = new HashSet<>(Set.of(MentionIndex.typeNamedBy(source)));
    unit.classes()
        .filesOf(source)
        .keySet()
        .forEach(name -> types.add(ClassFile.topLevelNameOf(name)));
    return types;
  }

  private static Map<String, Path> filesOf(Unit unit, Set<Path> sources) throws IOException {
    Map<String, Path> files = new HashMap<>();
    for (Path source : sources) {
      files.putAll(unit.classes().filesOf(source));
    }
    return files;
  }

  private static Map<String, String> signaturesOf(Map<String, Path> files) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      classes.put(file.getKey(), Files.readAllBytes(file.getValue()));
    }
    return ClassSignature.of(classes);
  }

  @Override
  public void close() throws IOException {
    for (Unit unit : units) {
      unit.javac().close();
    }
  }
}
