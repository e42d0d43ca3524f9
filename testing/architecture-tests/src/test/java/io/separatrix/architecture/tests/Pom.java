package io.separatrix.architecture.tests;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** The little of a Maven pom that the rules need. */
record Pom(String artifact, List<Dependency> dependencies) {
  record Dependency(String group, String artifact, String scope) {
    boolean isOurs() {
      return group.equals("io.separatrix") || group.equals("${project.groupId}");
    }
  }

  static Pom parse(String xml) throws Exception {
    Element project =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    List<Dependency> dependencies = new ArrayList<>();
    for (Node list : children(project, "dependencies")) {
      for (Node item : children(list, "dependency")) {
        dependencies.add(
            new Dependency(
                text(item, "groupId", ""),
                text(item, "artifactId", ""),
                text(item, "scope", "compile")));
      }
    }
    return new Pom(text(project, "artifactId", ""), dependencies);
  }

  private static String text(Node parent, String name, String otherwise) {
    List<Node> found = children(parent, name);
    return found.isEmpty() ? otherwise : found.get(0).getTextContent().strip();
  }

  private static List<Node> children(Node parent, String name) {
    List<Node> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node.getNodeName().equals(name)) {
        found.add(node);
      }
    }
    return found;
  }
}
