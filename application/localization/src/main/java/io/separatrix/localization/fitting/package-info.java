/**
 * Statistics of residuals, on which no proof rests: the bounds that known positions would have
 * needed, the scale and delays that they suggest, and the likely cause of inconsistent events.
 */
package io.separatrix.localization.fitting;
