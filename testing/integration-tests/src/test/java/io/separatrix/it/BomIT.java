package io.separatrix.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The BOM as it is installed. */
class BomIT {
  private static final Path BOM =
      Build.TARGET.resolve(
          "repository/io/separatrix/bom/" + Build.VERSION + "/bom-" + Build.VERSION + ".pom");

  @Test
  void listsExactlyThePublishedJars() throws Exception {
    List<String> published = new ArrayList<>();
    for (String module : select(Build.ROOT.resolve("pom.xml"), "//modules/module")) {
      published.addAll(
          select(
              Build.ROOT.resolve(module + "/pom.xml"),
              "/project[not(packaging='pom' or properties/maven.deploy.skip='true')]/artifactId"));
    }
    assertThat(select(BOM, "//dependency/artifactId"))
        .contains("bundle")
        .containsExactlyInAnyOrderElementsOf(published);
  }

  @Test
  void bringsNothingElseIntoItsImporter() throws Exception {
    assertThat(select(BOM, "/project/parent | /project/dependencies | //scope")).isEmpty();
    assertThat(select(BOM, "//dependency/groupId")).containsOnly("io.separatrix");
    assertThat(select(BOM, "//dependency/version")).containsOnly("${project.version}");
  }

  private static List<String> select(Path pom, String query) throws Exception {
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom.toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(query, xml, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}
