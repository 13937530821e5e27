/** The {@code bladesmith} command: its options, its commands, and what they say when something is wrong. */
@NullMarked
package org.bladesmith.cli;

import org.jspecify.annotations.NullMarked;
