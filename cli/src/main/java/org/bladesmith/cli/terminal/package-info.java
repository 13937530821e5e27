/** The standard streams, the line of progress, and the one line that tells of a failure. */
@NullMarked
package org.bladesmith.cli.terminal;

import org.jspecify.annotations.NullMarked;
