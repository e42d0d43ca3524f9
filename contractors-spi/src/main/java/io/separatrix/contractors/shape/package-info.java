/**
 * How shapes plug in.
 *
 * <p>A {@link io.separatrix.contractors.shape.ShapeProvider} is a service that names a shape,
 * describes its parameters and builds its separator. {@link io.separatrix.contractors.shape.Shapes}
 * finds the providers; the set language, localization and the command line know shapes only through
 * it. The built-in shapes are ordinary providers.
 */
package io.separatrix.contractors.shape;
