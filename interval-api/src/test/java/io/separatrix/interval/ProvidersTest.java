package io.separatrix.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Test;

/** Whatever needs the arithmetic is tested in interval-impl. */
class ProvidersTest {
  @Test
  void aMissingProviderNamesTheArtifactToAdd() {
    assertThatThrownBy(Providers::load)
        .isInstanceOf(ServiceConfigurationError.class)
        .hasMessageContaining("io.separatrix:interval-impl");
  }

  @Test
  void twoProvidersAreBothNamed() {
    assertThat(Providers.only(List.of("one").iterator())).isEqualTo("one");
    assertThatThrownBy(() -> Providers.only(List.of("one", 2).iterator()))
        .isInstanceOf(ServiceConfigurationError.class)
        .hasMessageContainingAll("java.lang.String", "java.lang.Integer");
  }
}
