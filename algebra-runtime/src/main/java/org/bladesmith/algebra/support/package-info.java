/** What generated code calls. It is no part of the public API, and changes with the generator. */
@NullMarked
package org.bladesmith.algebra.support;

import org.jspecify.annotations.NullMarked;
