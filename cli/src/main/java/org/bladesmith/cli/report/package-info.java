/** The self-contained HTML page. Its scripts are among the resources of this package. */
@NullMarked
package org.bladesmith.cli.report;

import org.jspecify.annotations.NullMarked;
