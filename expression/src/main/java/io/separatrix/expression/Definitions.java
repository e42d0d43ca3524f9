package io.separatrix.expression;

import io.separatrix.expression.Node.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that hold at one place in a text: those of its {@code let} lines, and around that place
 * the parameters of a function and the names of loops and quantifiers.
 *
 * @param inner the names of the innermost function, loop or quantifier
 * @param outer the names around those, or null if {@code inner} has the {@code let} lines
 * @param limit the offset in the text before which a {@code let} line must stand to count
 */
record Definitions(Map<String, Definition> inner, @Nullable Definitions outer, int limit) {
  /**
   * What a name stands for.
   *
   * @param parameters null unless it is a function
   * @param within the names that hold in {@code value}
   */
  record Definition(Token name, @Nullable List<Token> parameters, Node value, Definitions within) {}

  static Definitions none() {
    return new Definitions(new HashMap<>(), null, Integer.MAX_VALUE);
  }

  Definitions with(Map<String, Definition> names) {
    return new Definitions(names, this, limit);
  }

  @Nullable Definition find(String name) {
    Definition found = inner.get(name);
    if (outer != null) {
      return found != null ? found : outer.find(name);
    }
    return found != null && found.name.offset() < limit ? found : null;
  }

  /** Adds a {@code let} line, given its tokens after that word. It sees earlier lines only. */
  void define(Source source, List<Token> tokens) {
    int equals = 0;
    while (equals < tokens.size() && !tokens.get(equals).is("=")) {
      equals++;
    }
    Token name = tokens.get(0);
    if (equals == tokens.size()) {
      throw source.error(
          name.offset(), "a definition is written as in let r = 2, or let f(t) = t^2");
    }
    List<Token> left = new ArrayList<>(tokens.subList(0, equals));
    left.add(new Token(Token.Kind.END, "'='", tokens.get(equals).offset()));
    Node head = Parser.parse(source, left);
    boolean function = head.kind() == Kind.CALL;
    List<Token> names = names(source, function ? head.children() : List.of(head));
    source.at(head, () -> Names.requireVariable(name.text()));
    Node value = Parser.parse(source, tokens.subList(equals + 1, tokens.size()));
    Definitions earlier = new Definitions(inner, null, name.offset());
    if (inner.put(name.text(), new Definition(name, function ? names : null, value, earlier))
        != null) {
      throw source.error(head, name.describe() + " is defined twice");
    }
  }

  /** Returns the tokens of new names, which must differ. */
  static List<Token> names(Source source, List<Node> nodes) {
    Map<String, Node> seen = new HashMap<>();
    List<Token> names = new ArrayList<>();
    for (Node node : nodes) {
      if (node.kind() != Kind.NAME) {
        throw source.error(node, "expected a plain name");
      }
      if (seen.put(source.at(node, () -> Names.requireVariable(node.text())), node) != null) {
        throw source.error(node, node.token().describe() + " is named twice");
      }
      names.add(node.token());
    }
    return names;
  }
}
