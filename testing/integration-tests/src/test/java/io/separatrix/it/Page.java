package io.separatrix.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown file of the manual. */
record Page(Path file, List<Node> nodes) {
  record Block(String language, int line, String text) {}

  static Page read(Path file) throws IOException {
    Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
    return new Page(file, descendants(parser.parse(Files.readString(file))));
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof FencedCodeBlock code) {
        int line = code.getSourceSpans().get(0).getLineIndex() + 1;
        blocks.add(new Block(code.getInfo(), line, code.getLiteral()));
      }
    }
    return blocks;
  }

  /** Fails unless every relative link and image has its file, and every anchor its heading. */
  void checkLinks() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Link link && !exists(link.getDestination())) {
        broken.add(link.getDestination());
      } else if (node instanceof Image image && !exists(image.getDestination())) {
        broken.add(image.getDestination());
      }
    }
    assertThat(broken).as("broken links in %s", file).isEmpty();
  }

  private boolean exists(String destination) throws IOException {
    URI link = URI.create(destination);
    if (link.isAbsolute()) {
      return true;
    }
    Path target = link.getPath().isEmpty() ? file : file.resolveSibling(link.getPath());
    return Files.exists(target)
        && (link.getFragment() == null
            || !target.toString().endsWith(".md")
            || read(target).anchors().contains(link.getFragment()));
  }

  /** As GitHub derives them from headings. */
  private List<String> anchors() {
    List<String> anchors = new ArrayList<>();
    for (Node heading : nodes.stream().filter(Heading.class::isInstance).toList()) {
      StringBuilder title = new StringBuilder();
      for (Node part : descendants(heading)) {
        if (part instanceof Text text) {
          title.append(text.getLiteral());
        } else if (part instanceof Code code) {
          title.append(code.getLiteral());
        }
      }
      String lower = title.toString().toLowerCase(Locale.ROOT);
      anchors.add(lower.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'));
    }
    return anchors;
  }

  private static List<Node> descendants(Node parent) {
    List<Node> all = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      all.add(node);
      all.addAll(descendants(node));
    }
    return all;
  }
}
