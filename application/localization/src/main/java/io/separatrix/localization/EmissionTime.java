package io.separatrix.localization;

import java.math.BigDecimal;

/**
 * When a signal was sent, in seconds on the clock of its arrivals.
 *
 * @param estimate the time that suits the centroid best; no proof rests on it
 * @param earliest a proved lower bound
 * @param latest a proved upper bound
 * @since 0.2
 */
public record EmissionTime(BigDecimal estimate, BigDecimal earliest, BigDecimal latest) {}
