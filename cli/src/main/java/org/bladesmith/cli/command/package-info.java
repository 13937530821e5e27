/** The commands. Each checks its options, asks the libraries, and hands sheets to a printer. */
@NullMarked
package org.bladesmith.cli.command;

import org.jspecify.annotations.NullMarked;
