package org.charmest.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tests {@code ./charmest} with stand-ins for Maven and the JDK. */
@DisabledOnOs(OS.WINDOWS)
class LaunchScriptTest {
  private static final String BUILT = "0: Building the charmest command...\nran [run] [a b]";
  private static final String NOT_BUILT = "0: ran [run] [a b]";
  private Folder folder;

  @BeforeEach
  void layOutACloneAndALinkToItsScript(@TempDir Path temporary) throws IOException {
    folder = new Folder(temporary);
    folder.write("my clone/charmest-core/src/main/A.java", "");
    program("my clone/charmest", Files.readString(Path.of("../charmest")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/charmest"));
    program("bin/mvn", "#!/bin/sh\ntouch charmest-runner/target/charmest.jar");
    program("bin/javac", "#!/bin/sh");
    program("bin/java", "#!/bin/sh\nshift $(($# - 2)); echo \"ran [$1] [$2]\"");
  }

  @Test
  void buildsOnFirstUseAndWhenASourceIsEditedOrDeleted() throws Exception {
    assertEquals(BUILT, launch());
    assertEquals(NOT_BUILT, launch());

    ageEverything();
    Path source = folder.write("my clone/charmest-core/src/main/A.java", "edited");
    assertEquals(BUILT, launch());

    ageEverything();
    assertEquals(NOT_BUILT, launch());
    Files.delete(source);
    assertEquals(BUILT, launch());
  }

  @Test
  void neverRunsAnOldJarAfterABuildFails() throws Exception {
    launch();
    ageEverything();
    folder.write("my clone/pom.xml", "");
    program("bin/mvn", "#!/bin/sh\necho broken; exit 1");

    String failed = "2: Building the charmest command...\nbroken\ncharmest: the build failed.";
    assertEquals(failed, launch());
    assertEquals(failed, launch());
  }

  @Test
  void saysWhenThereIsNoJava() throws Exception {
    assertEquals(
        "2: charmest: none/bin/java was not found. Install JDK 17 or newer, or point JAVA_HOME at one.",
        Shell.run(folder, "JAVA_HOME=none ./link run ."));
  }

  private String launch() throws Exception {
    return Shell.run(folder, "JAVA_HOME=$PWD PATH=\"$PWD/bin:$PATH\" ./link run 'a b'");
  }

  /** File times are too coarse to tell an edit from a build just before it. */
  private void ageEverything() throws Exception {
    assertEquals("0: ", Shell.run(folder, "find 'my clone' -exec touch -t 200001010000 {} +"));
  }

  private void program(String name, String text) {
    folder.write(name, text).toFile().setExecutable(true);
  }
}
