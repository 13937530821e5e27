/**
 * Finds which facets of closed shells touch or cross, in two and three dimensions, and is quick where none do.
 *
 * <p>{@link org.bladesmith.mesh.solid.contact.Charts} groups facets that provably keep clear of each other. A
 * tree then grows only where different groups come close, and
 * {@link org.bladesmith.mesh.solid.contact.Contacts} tests the pairs that are left.
 */
@NullMarked
package org.bladesmith.mesh.solid.contact;

import org.jspecify.annotations.NullMarked;
