package org.charmest.test.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one page behind the HTML report and {@code charmest ui}, as a single file. */
public final class Page {
  private static final String[] STYLES = {
    "theme.css", "layout.css", "tree.css", "detail.css", "values.css", "figure.css"
  };
  private static final String[] SCRIPTS = {
    "dom.js",
    "format.js",
    "ansi.js",
    "align.js",
    "indent.js",
    "values.js",
    "compare.js",
    "grid.js",
    "figure.js",
    "series.js",
    "heatmap.js",
    "facts.js",
    "source.js",
    "trace.js",
    "outcome.js",
    "results.js",
    "rows.js",
    "tree.js",
    "detail.js",
    "summary.js",
    "preferences.js",
    "page.js"
  };

  private Page() {}

  /** The page of a finished run, which holds the lines of a {@link PageFeed}. */
  public static String report(CharSequence lines) {
    return assemble("", own("report.js"), "'none'", lines);
  }

  /** The page with more controls, and a script that gets its lines from the page's own server. */
  public static String live(String controls, String script) {
    return assemble(controls, script, "'self'", "");
  }

  private static String assemble(
      String controls, String lastScript, String connections, CharSequence lines) {
    String style = own(STYLES);
    String script = own(SCRIPTS) + lastScript;
    // Only our own script and style may run, so a fault in escaping could still do no harm.
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; connect-src %s; style-src %s; script-src %s"
            .formatted(connections, hash(style), hash(script));
    return own("page.html").formatted(policy, style, controls, lines, script);
  }

  private static String own(String... names) {
    return read(Page.class::getResourceAsStream, names);
  }

  /** Joins resources, which each module has to open for itself. */
  public static String read(Function<String, @Nullable InputStream> opener, String... names) {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream in = opener.apply(name)) {
        if (in == null) {
          throw new IOException("it is not in the jar");
        }
        // A browser hashes a script after it has made its line ends plain.
        text.append(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + name + ": " + e.getMessage(), e);
      }
    }
    return text.toString();
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
