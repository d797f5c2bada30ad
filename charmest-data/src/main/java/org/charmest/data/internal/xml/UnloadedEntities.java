package org.charmest.data.internal.xml;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.charmest.data.internal.input.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;

/**
 * Refuses an entity that only an external DTD could declare. The parser drops it without a word,
 * which would make text with the entity equal text without it.
 */
final class UnloadedEntities {

  private static final Pattern MARK = Pattern.compile("<!--|<!\\[CDATA\\[|<\\?|&([^#\\s;&]++);");
  private static final Map<String, String> ENDS =
      Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>");
  private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");

  private UnloadedEntities() {}

  static void refuse(String source, Document document, Supplier<String> markup) {
    DocumentType doctype = document.getDoctype();
    if (doctype == null) {
      return;
    }
    String text = markup.get();
    Matcher mark = MARK.matcher(text);
    int from = 0;
    while (mark.find(from)) {
      String name = mark.group(1);
      if (name == null) {
        from = Math.max(mark.end(), text.indexOf(ENDS.get(mark.group()), mark.end()));
      } else if (PREDEFINED.contains(name) || doctype.getEntities().getNamedItem(name) != null) {
        from = mark.end();
      } else {
        throw new BadInputException(
            source,
            text.substring(0, mark.end()).lines().count(),
            "the entity " + mark.group() + " needs the external DTD, which is never loaded");
      }
    }
  }
}
