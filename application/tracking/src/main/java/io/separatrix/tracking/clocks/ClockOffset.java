package io.separatrix.tracking.clocks;

import java.math.BigDecimal;

/**
 * A clock's reading minus the reference's at the same moment, in seconds.
 *
 * @param estimate the fitted value
 * @param lo a proved lower bound
 * @param hi a proved upper bound
 * @since 0.2
 */
public record ClockOffset(BigDecimal estimate, BigDecimal lo, BigDecimal hi) {}
