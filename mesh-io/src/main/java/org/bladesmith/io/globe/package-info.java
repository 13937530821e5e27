/** Lays figures in longitude and latitude out flat, in metres. */
@NullMarked
package org.bladesmith.io.globe;

import org.jspecify.annotations.NullMarked;
