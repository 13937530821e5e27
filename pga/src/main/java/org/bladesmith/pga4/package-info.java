/** R(4,0,1): the points, flats and rigid motions of 4-dimensional space. */
@GenerateAlgebra(p = 4, q = 0, r = 1)
package org.bladesmith.pga4;

import org.bladesmith.algebra.GenerateAlgebra;
