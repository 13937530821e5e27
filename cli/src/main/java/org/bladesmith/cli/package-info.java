/**
 * The entry point of the {@code bladesmith} command. The packages below it each use only those named before them:
 * {@code output}, {@code terminal}, {@code options}, {@code input}, {@code report}, {@code measure}, {@code command}.
 */
@NullMarked
package org.bladesmith.cli;

import org.jspecify.annotations.NullMarked;
