/** What generated code calls. Hand-written programs have no use for it. */
@NullMarked
package org.bladesmith.algebra.support;

import org.jspecify.annotations.NullMarked;
