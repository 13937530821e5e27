/** Makes formulas callable while their module is still being compiled. */
@NullMarked
package org.bladesmith.generator.load;

import org.jspecify.annotations.NullMarked;
