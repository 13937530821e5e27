/**
 * Bladesmith on Apache Spark: a data source, SQL functions, and a job. Spark finds these classes by name, so users do not
 * call them. Every figure comes from the {@code Measurer} that the command uses too.
 */
@NullMarked
package org.bladesmith.spark;

import org.jspecify.annotations.NullMarked;
