package org.charmest.mavenprobe;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters of one plugin execution, with profiles, properties and defaults applied. */
final class MojoParameters {
  private final PluginParameterExpressionEvaluator evaluator;
  private final Xpp3Dom configuration;

  MojoParameters(MojoExecutionEvent event) {
    evaluator = new PluginParameterExpressionEvaluator(event.getSession(), event.getExecution());
    Xpp3Dom given = event.getExecution().getConfiguration();
    configuration = given == null ? new Xpp3Dom("configuration") : given;
  }

  /** Visits every plain value. A nested one has a name such as {@code excludes/exclude}. */
  void forEach(BiConsumer<String, String> visitor) {
    for (Xpp3Dom parameter : configuration.getChildren()) {
      visit(parameter.getName(), parameter, visitor);
    }
  }

  /** The parameters that a pom or a property sets to something other than their default. */
  List<String> changedNames() {
    List<String> names = new ArrayList<>();
    for (Xpp3Dom parameter : configuration.getChildren()) {
      Object value = evaluate(parameter.getValue());
      Object usual = evaluate(parameter.getAttribute("default-value"));
      if (parameter.getChildCount() > 0
          || (isPlain(value)
              && !String.valueOf(value).isBlank()
              && !String.valueOf(value).equals(String.valueOf(usual)))) {
        names.add(parameter.getName());
      }
    }
    return names;
  }

  /** The folders that an execution of the resources plugin copies. */
  List<Resource> resources() {
    List<Resource> resources = new ArrayList<>();
    Xpp3Dom parameter = configuration.getChild("resources");
    if (parameter == null) {
      return resources;
    }
    if (parameter.getChildCount() == 0 && valueOf(parameter) instanceof Collection<?> items) {
      items.stream()
          .filter(Resource.class::isInstance)
          .map(Resource.class::cast)
          .forEach(resources::add);
    }
    for (Xpp3Dom child : parameter.getChildren()) {
      Resource resource = new Resource();
      visit(
          "",
          child,
          (name, value) -> {
            if (name.equals("/directory")) {
              resource.setDirectory(value);
            } else if (name.equals("/filtering")) {
              resource.setFiltering(value);
            } else if (name.startsWith("/includes/")) {
              resource.addInclude(value);
            } else if (name.startsWith("/excludes/")) {
              resource.addExclude(value);
            }
          });
      resources.add(resource);
    }
    return resources;
  }

  private void visit(String name, Xpp3Dom node, BiConsumer<String, String> visitor) {
    for (Xpp3Dom child : node.getChildren()) {
      visit(name + "/" + child.getName(), child, visitor);
    }
    if (node.getChildCount() > 0) {
      return;
    }
    Object value = valueOf(node);
    if (value == null && name.contains("/")) {
      visitor.accept(name, "");
    }
    for (Object item :
        value instanceof Collection<?> items ? items : Collections.singleton(value)) {
      if (isPlain(item)) {
        visitor.accept(name, String.valueOf(item));
      }
    }
  }

  private @Nullable Object valueOf(Xpp3Dom node) {
    Object value = evaluate(node.getValue());
    return value != null ? value : evaluate(node.getAttribute("default-value"));
  }

  private @Nullable Object evaluate(@Nullable String expression) {
    try {
      return evaluator.evaluate(expression);
    } catch (ExpressionEvaluationException e) {
      // Maven has configured the plugin, so this is a default that it did not need.
      return null;
    }
  }

  private static boolean isPlain(@Nullable Object value) {
    return value instanceof String
        || value instanceof File
        || value instanceof Path
        || value instanceof Boolean;
  }
}
