/** The standard streams, and the line of progress. */
@NullMarked
package org.bladesmith.cli.terminal;

import org.jspecify.annotations.NullMarked;
