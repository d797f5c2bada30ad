package org.charmest.runner.project;

import java.nio.file.Path;

/**
 * A whole Maven reactor or Gradle build.
 *
 * @param tool what builds it
 * @param folder where the tool is started
 */
public record BuildRoot(BuildTool tool, Path folder) {}
