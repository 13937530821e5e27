/**
 * Bladesmith on Apache Spark: a data source, SQL functions, and a job. Spark finds these classes by name, so users do not
 * call them. Every figure comes from the command line's {@code Measurer}.
 */
@NullMarked
package org.bladesmith.spark;

import org.jspecify.annotations.NullMarked;
