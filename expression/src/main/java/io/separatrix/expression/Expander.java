package io.separatrix.expression;

import io.separatrix.expression.Definitions.Definition;
import io.separatrix.expression.Node.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes out definitions, loops and indices, so that the readers of sets and expressions meet none
 * of them. Each part keeps the place in the text that it came from.
 */
final class Expander {
  private static final int MAX_PARTS = 500_000;

  /** Above what the parser's limit on nesting allows a text without definitions. */
  private static final int MAX_DEPTH = 800;

  private final Source source;
  private final List<String> variables;
  private final @Nullable TableLoader tables;
  private final Map<List<Object>, List<List<BigDecimal>>> loaded = new HashMap<>();
  private int parts;
  private int depth;

  /** Takes the variables of the frame, which no definition or loop may hide. */
  Expander(Source source, List<String> variables, @Nullable TableLoader tables) {
    this.source = source;
    this.variables = variables;
    this.tables = tables;
  }

  Expander(Source source) {
    this(source, List.of(), null);
  }

  Node expandText(Node text, Definitions lines) {
    for (String variable : variables) {
      Definition same = lines.find(variable);
      if (same != null) {
        requireNoVariable(same.name());
      }
    }
    return expand(text, lines);
  }

  private void requireNoVariable(Token name) {
    if (variables.contains(name.text())) {
      throw source.error(
          name.offset(), name.describe() + " is a variable already; rename one of them");
    }
  }

  Node expand(Node node, Definitions names) {
    enter(node);
    Node expanded =
        switch (node.kind()) {
          case NUMBER, QUOTED -> node;
          case NAME -> name(node, names);
          case CALL -> call(node, names);
          case INDEX -> entry(expand(node.child(0), names), expand(node.child(1), names));
          case RANGE ->
              throw source.error(
                  node, "a range of whole numbers belongs in a loop, as in and(i in 1..3, ...)");
          default -> node.with(expandAll(node.children(), names));
        };
    depth--;
    return expanded;
  }

  private void enter(Node node) {
    spend(node, 1);
    if (++depth > MAX_DEPTH) {
      throw source.error(
          node, "written out, the text is past the limit of " + MAX_DEPTH + " levels");
    }
  }

  private void spend(Node node, long count) {
    if (count > MAX_PARTS - parts) {
      throw source.error(
          node,
          "written out, the text is past the limit of "
              + MAX_PARTS
              + " names, numbers and operations");
    }
    parts += (int) count;
  }

  private List<Node> expandAll(List<Node> nodes, Definitions names) {
    List<Node> expanded = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      expanded.add(expand(node, names));
    }
    return expanded;
  }

  private Node name(Node name, Definitions names) {
    Definition definition = names.find(name.text());
    if (definition == null) {
      return name;
    }
    if (definition.parameters() != null) {
      throw source.error(name, name.text() + " is a function; write " + name.text() + "(...)");
    }
    return expand(definition.value(), definition.within());
  }

  /** The entry of a vector, from 1; or for a name such as x, the variable x1, x2 and so on. */
  private Node entry(Node vector, Node index) {
    int i = ExpressionReader.whole(source, index);
    if (vector.kind() == Kind.NAME && i >= 0) {
      return Node.leaf(Kind.NAME, vector.text() + i, vector);
    }
    if (vector.kind() != Kind.PARENTHESES && vector.kind() != Kind.NAME) {
      throw source.error(index, "only a vector has entries; multiply with '*'");
    }
    if (i < 1 || i > vector.children().size()) {
      throw source.error(index, "this vector has no entry " + i);
    }
    return vector.child(i - 1);
  }

  private Node call(Node call, Definitions names) {
    Definition definition = names.find(call.text());
    if (definition != null && definition.parameters() != null) {
      return apply(call, definition, names);
    }
    String name = call.text();
    List<Node> children = call.children();
    int first = name.equals("atLeast") ? 1 : 0;
    boolean hasLoop = children.size() > first + 1 && isLoop(children.get(first));
    if (Names.isOperator(name) || (hasLoop && (first == 1 || name.equals("sum")))) {
      return loop(call, first, names);
    }
    if ((name.equals("exists") || name.equals("forall")) && !children.isEmpty()) {
      return quantifier(call, names);
    }
    List<Node> arguments = new ArrayList<>();
    for (Node child : children) {
      // To the left of a shape's '=' stands its own parameter, whatever else has that name.
      boolean named = child.isBinding() && !FormReader.NAMES.contains(name);
      arguments.add(
          named
              ? child.with(List.of(child.child(0), expand(child.child(1), names)))
              : expand(child, names));
    }
    return call.with(arguments);
  }

  private Node apply(Node call, Definition function, Definitions names) {
    List<Token> parameters = Objects.requireNonNull(function.parameters());
    if (parameters.size() != call.children().size()) {
      throw source.error(
          call,
          call.text()
              + " takes "
              + parameters.size()
              + (parameters.size() == 1 ? " argument, not " : " arguments, not ")
              + call.children().size());
    }
    spend(call, parameters.size());
    Map<String, Definition> arguments = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Token parameter = parameters.get(i);
      arguments.put(parameter.text(), new Definition(parameter, null, call.child(i), names));
    }
    return expand(function.value(), function.within().with(arguments));
  }

  private Node quantifier(Node call, Definitions names) {
    int last = call.children().size() - 1;
    List<Node> children = ranges(call.children().subList(0, last), names);
    Map<String, Definition> bound = new HashMap<>();
    for (Node range : call.children().subList(0, last)) {
      if (range.kind() == Kind.COMPARISON) {
        Node name = range.child(0).kind() == Kind.INDEX ? range.child(0).child(0) : range.child(0);
        bound.put(name.text(), new Definition(name.token(), null, name, Definitions.none()));
      }
    }
    children.add(expand(call.child(last), names.with(bound)));
    return call.with(children);
  }

  /** Expands the ranges of new variables, where {@code x[1..3]=[0,1]} stands for three. */
  List<Node> ranges(List<Node> nodes, Definitions names) {
    List<Node> ranges = new ArrayList<>();
    for (Node node : nodes) {
      if (node.kind() != Kind.COMPARISON || node.children().size() != 2) {
        ranges.add(node);
        continue;
      }
      Node left = node.child(0);
      if (left.kind() != Kind.INDEX) {
        ranges.add(node.with(List.of(left, expand(node.child(1), names))));
        continue;
      }
      Node index = left.child(1);
      List<Node> indices =
          index.kind() == Kind.RANGE ? wholeNumbers(index, names) : List.of(expand(index, names));
      if (indices.isEmpty()) {
        throw source.error(index, "this range is empty, and so names no variable");
      }
      for (Node i : indices) {
        ranges.add(node.with(List.of(entry(left.child(0), i), expand(node.child(1), names))));
      }
    }
    return ranges;
  }

  private List<Node> wholeNumbers(Node range, Definitions names) {
    long from = ExpressionReader.whole(source, expand(range.child(0), names));
    long to = ExpressionReader.whole(source, expand(range.child(1), names));
    spend(range, Math.max(0, to - from + 1));
    List<Node> numbers = new ArrayList<>();
    for (long i = from; i <= to; i++) {
      numbers.add(Node.leaf(Kind.NUMBER, Long.toString(i), range));
    }
    return numbers;
  }

  private static boolean isLoop(Node node) {
    return node.kind() == Kind.COMPARISON
        && node.children().size() == 2
        && node.operators().get(0).is("in")
        && (node.child(1).kind() == Kind.RANGE || node.child(1).kind() == Kind.QUOTED);
  }

  private Node loop(Node call, int first, Definitions names) {
    List<Node> clauses = call.children().subList(first, call.children().size());
    for (int i = 0; i == 0 || i < clauses.size() - 1; i++) {
      if (clauses.size() < 2 || !isLoop(clauses.get(i))) {
        String start = call.text() + (first == 0 ? "(" : "(2, ");
        throw source.error(
            call,
            "a loop is written as in "
                + start
                + "i in 1..3, ...) or "
                + start
                + "(t, y) in \"file.csv\", ...)");
      }
    }
    List<Node> members = new ArrayList<>();
    repeat(clauses, names, members);
    return switch (call.text()) {
      case "and" -> Node.of(Kind.AND, call.token(), members);
      case "or" -> Node.of(Kind.OR, call.token(), members);
      case "sum" -> {
        Token plus = new Token(Token.Kind.SYMBOL, "+", call.offset());
        yield members.isEmpty()
            ? Node.leaf(Kind.NUMBER, "0", call)
            : new Node(Kind.SUM, call.token(), members, Collections.nCopies(members.size(), plus));
      }
      default -> {
        if (members.isEmpty()) {
          members.add(Node.of(Kind.OR, call.token(), List.of()));
        }
        members.add(0, expand(call.child(0), names));
        yield call.with(members);
      }
    };
  }

  /** Expands the last clause once for each choice of values in the others. */
  private void repeat(List<Node> clauses, Definitions names, List<Node> members) {
    Node clause = clauses.get(0);
    if (clauses.size() == 1) {
      members.add(expand(clause, names));
      return;
    }
    enter(clause);
    Node left = clause.child(0);
    List<Token> columns =
        Definitions.names(
            source, left.kind() == Kind.PARENTHESES ? left.children() : List.of(left));
    columns.forEach(this::requireNoVariable);
    boolean counted = clause.child(1).kind() == Kind.RANGE;
    if (columns.isEmpty() || (counted && columns.size() > 1)) {
      throw source.error(left, counted ? "a range takes one name" : "name a column of the table");
    }
    List<Node> values =
        counted ? wholeNumbers(clause.child(1), names) : cells(clause.child(1), columns);
    for (int next = 0; next < values.size(); ) {
      Map<String, Definition> row = new HashMap<>();
      for (Token column : columns) {
        row.put(column.text(), new Definition(column, null, values.get(next++), names));
      }
      repeat(clauses.subList(1, clauses.size()), names.with(row), members);
    }
    depth--;
  }

  /** The numbers of some columns, row after row. */
  private List<Node> cells(Node file, List<Token> columns) {
    List<List<BigDecimal>> rows = rows(file, columns.stream().map(Token::text).toList());
    spend(file, (long) rows.size() * columns.size());
    List<Node> cells = new ArrayList<>();
    for (List<BigDecimal> row : rows) {
      for (BigDecimal number : row) {
        cells.add(Node.leaf(Kind.NUMBER, number.toString(), file));
      }
    }
    return cells;
  }

  private List<List<BigDecimal>> rows(Node file, List<String> titles) {
    String failure = "cannot read the table '" + file.text() + "': ";
    if (tables == null) {
      throw source.error(file, failure + "no loader was given to SetLanguage.tables");
    }
    List<Object> key = List.of(file.text(), titles);
    List<List<BigDecimal>> rows = loaded.get(key);
    if (rows != null) {
      return rows;
    }
    rows = source.load(file, failure, () -> tables.load(file.text(), titles));
    // With no rows, 'and' would be the whole space, and would pass for a perfect fit.
    if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() != titles.size())) {
      throw source.error(
          file, failure + (rows.isEmpty() ? "it has no rows" : "a row does not match " + titles));
    }
    loaded.put(key, rows);
    return rows;
  }
}
