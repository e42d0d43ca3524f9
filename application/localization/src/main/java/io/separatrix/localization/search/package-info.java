/**
 * Searches by bisection: for any position that fits, and for a cover of all. It is not exported.
 */
package io.separatrix.localization.search;
