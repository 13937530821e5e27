/** What to generate: an algebra's types, and the operations on them. */
@NullMarked
package org.bladesmith.generator.model;

import org.jspecify.annotations.NullMarked;
