package org.charmest.data.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import org.charmest.data.internal.table.CellType;
import org.charmest.data.internal.table.Column;
import org.charmest.data.internal.table.ColumnNames;
import org.charmest.data.internal.table.ObjectColumn;
import org.charmest.data.internal.table.TableData;
import org.charmest.data.internal.value.CellValues;
import org.charmest.internal.print.Counts;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.jspecify.annotations.Nullable;

/** Makes a table from Java objects, one for each row. */
public final class ObjectTables {

  private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
  private final Map<Class<?>, List<Property>> propertiesByClass = new HashMap<>();
  private int rowCount;
  private boolean ordered = true;

  private ObjectTables() {}

  /** Reads records, beans or maps; or lists, of which the first holds the column names. */
  public static TableData of(Iterable<?> rows, @Nullable Class<?> rowType) {
    ObjectTables builder = new ObjectTables();
    if (rowType != null) {
      if (!hasProperties(rowType)) {
        throw new IllegalArgumentException(rowType.getName() + " is neither a record nor a bean");
      }
      builder.propertiesOf(rowType).forEach(property -> builder.column(property.name()));
    }
    for (Iterator<?> each = rows.iterator(); each.hasNext(); ) {
      Object row = each.next();
      List<?> header = builder.rowCount == 0 ? CellValues.itemsOf(row) : null;
      if (header != null) {
        return ofLists(namesIn(header), each);
      }
      builder.addRow(row, rowType);
    }
    List<String> order = new ArrayList<>(builder.columns.keySet());
    if (!builder.ordered) {
      // The order of Map.of changes from run to run, and messages should not.
      Collections.sort(order);
    }
    return build(
        new ColumnNames(order, builder.ordered),
        order.stream().map(builder::column).toList(),
        builder.rowCount);
  }

  private static List<String> namesIn(List<?> header) {
    if (!header.stream().allMatch(String.class::isInstance)) {
      throw new IllegalArgumentException(
          "the first list must hold the column names, but was "
              + Values.brief(header)
              + "; Table.of(columnNames, rows) takes the names separately");
    }
    return header.stream().map(String.class::cast).toList();
  }

  /** Reads lists or arrays, each with one value for each column. */
  public static TableData ofLists(List<String> names, Iterator<?> rows) {
    List<List<@Nullable Object>> columns = new ArrayList<>();
    names.forEach(name -> columns.add(new ArrayList<>()));
    int rowCount = 0;
    while (rows.hasNext()) {
      Object row = rows.next();
      List<?> cells = CellValues.itemsOf(row);
      rowCount++;
      if (cells == null || cells.size() != names.size()) {
        throw new IllegalArgumentException(
            "row "
                + rowCount
                + " is not a list of "
                + Counts.of(names.size(), "value")
                + ": "
                + Values.brief(row));
      }
      for (int i = 0; i < cells.size(); i++) {
        columns.get(i).add(CellValues.unwrap(cells.get(i)));
      }
    }
    return build(new ColumnNames(names, true), columns, rowCount);
  }

  private static TableData build(
      ColumnNames names, List<List<@Nullable Object>> columns, int rowCount) {
    return TableData.of(
        names,
        columns.stream()
            .<Column>map(values -> ObjectColumn.of(values, CellType.TEXT, Map.of()))
            .toList(),
        rowCount);
  }

  private void addRow(@Nullable Object row, @Nullable Class<?> rowType) {
    if (row instanceof Map<?, ?> map) {
      ordered &=
          map.size() < 2 || map.keySet().spliterator().hasCharacteristics(Spliterator.ORDERED);
      map.forEach((key, value) -> put(String.valueOf(key), value));
    } else if (row != null
        && (propertiesByClass.containsKey(row.getClass()) || hasProperties(row.getClass()))) {
      // The given type leaves out what a proxy or a subclass adds.
      boolean asGiven = rowType != null && rowType.isInstance(row);
      for (Property property :
          propertiesOf(asGiven ? Objects.requireNonNull(rowType) : row.getClass())) {
        put(property.name(), read(property, row));
      }
    } else {
      throw new IllegalArgumentException(
          "row " + (rowCount + 1) + " is not a record, a bean or a map: " + Values.brief(row));
    }
    rowCount++;
  }

  /** Strings, dates and collections have getters too, but they are values and not rows. */
  private static boolean hasProperties(Class<?> type) {
    return type.isRecord()
        || !(type.getName().startsWith("java.")
            || Enum.class.isAssignableFrom(type)
            || Iterable.class.isAssignableFrom(type)
            || Properties.of(type).stream().noneMatch(Property::isReadable));
  }

  private List<Property> propertiesOf(Class<?> type) {
    // Reflection promises no order for a bean's getters.
    ordered &= type.isRecord();
    return propertiesByClass.computeIfAbsent(
        type,
        unused ->
            type.isRecord()
                ? Properties.components(type)
                : Properties.of(type).stream().filter(Property::isReadable).toList());
  }

  private @Nullable Object read(Property property, Object row) {
    try {
      return property.read(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "cannot read " + property.name() + " of row " + (rowCount + 1), Property.reasonFor(e));
    }
  }

  private void put(String name, @Nullable Object value) {
    List<@Nullable Object> column = column(name);
    if (column.size() > rowCount) {
      throw new IllegalArgumentException(
          "row " + (rowCount + 1) + " has two keys that print as " + Values.brief(name));
    }
    column.add(CellValues.unwrap(value));
  }

  /** The column, with empty cells for the rows so far that lacked it. */
  private List<@Nullable Object> column(String name) {
    List<@Nullable Object> column = columns.computeIfAbsent(name, unused -> new ArrayList<>());
    if (column.size() < rowCount) {
      column.addAll(Collections.nCopies(rowCount - column.size(), null));
    }
    return column;
  }
}
