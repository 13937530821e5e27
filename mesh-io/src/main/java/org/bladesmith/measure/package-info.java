/** Everything that {@code measure} does to one file, for the command and for the Spark module alike. */
@NullMarked
package org.bladesmith.measure;

import org.jspecify.annotations.NullMarked;
