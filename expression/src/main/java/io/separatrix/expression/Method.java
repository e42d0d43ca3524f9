package io.separatrix.expression;

/** How a comparison becomes a separator. All are sound; they differ in tightness and speed. */
public enum Method {
  /**
   * A shape plugin's separator if one recognizes the comparison. If not, a {@link
   * io.separatrix.contractors.SmoothSet}: minimal on boxes where the gradient keeps its orthant,
   * and {@link #CENTRED} elsewhere.
   */
  AUTOMATIC,
  /** Forward-backward contraction followed by the centred form, whatever the comparison. */
  CENTRED,
  /** Forward-backward contraction alone: the classical baseline. */
  FORWARD_BACKWARD
}
