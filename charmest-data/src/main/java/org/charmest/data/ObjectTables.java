package org.charmest.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import org.charmest.internal.print.Values;
import org.charmest.internal.property.Properties;
import org.charmest.internal.property.Property;
import org.jspecify.annotations.Nullable;

/** Makes a table from records or maps, one for each row. */
final class ObjectTables {

  private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
  private int rowCount;
  private boolean ordered = true;

  private ObjectTables() {}

  static Table of(Iterable<?> rows, @Nullable Class<? extends Record> rowType) {
    ObjectTables builder = new ObjectTables();
    if (rowType != null) {
      Properties.components(rowType).forEach(component -> builder.column(component.name()));
    }
    rows.forEach(builder::addRow);
    List<Cells> cells = new ArrayList<>();
    List<String> order = new ArrayList<>(builder.columns.keySet());
    if (!builder.ordered) {
      // The order of Map.of changes from run to run, and messages should not.
      Collections.sort(order);
    }
    for (String name : order) {
      cells.add(ObjectCells.of(builder.column(name), ColumnType.TEXT));
    }
    ColumnNames names = new ColumnNames(order, builder.ordered, IllegalArgumentException::new);
    return new Table(names, cells, builder.rowCount, Map.of());
  }

  private void addRow(@Nullable Object row) {
    if (row instanceof Map<?, ?> map) {
      ordered &=
          map.size() < 2 || map.keySet().spliterator().hasCharacteristics(Spliterator.ORDERED);
      map.forEach((key, value) -> put(String.valueOf(key), value));
    } else if (row instanceof Record) {
      for (Property component : Properties.components(row.getClass())) {
        put(component.name(), read(component, row));
      }
    } else {
      throw new IllegalArgumentException(
          "row " + (rowCount + 1) + " is neither a record nor a map: " + Values.brief(row));
    }
    rowCount++;
  }

  private @Nullable Object read(Property component, Object row) {
    try {
      return component.read(row);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "cannot read " + component.name() + " of row " + (rowCount + 1), Property.reasonFor(e));
    }
  }

  private void put(String name, @Nullable Object value) {
    List<@Nullable Object> column = column(name);
    if (column.size() > rowCount) {
      throw new IllegalArgumentException(
          "row " + (rowCount + 1) + " has two keys that print as " + Values.brief(name));
    }
    column.add(value);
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
