/** What the numeric and the symbolic implementation share. Not for users: it may change in any release. */
@NullMarked
package org.bladesmith.algebra.internal;

import org.jspecify.annotations.NullMarked;
