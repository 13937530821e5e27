/** From bytes to words and numbers: unpacking, encodings, the tokenizer and the limits on input. */
@NullMarked
package org.bladesmith.io.scan;

import org.jspecify.annotations.NullMarked;
