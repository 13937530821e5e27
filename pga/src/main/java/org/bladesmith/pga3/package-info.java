/** R(3,0,1): the points, flats and rigid motions of 3-dimensional space. */
@GenerateAlgebra(p = 3, q = 0, r = 1)
package org.bladesmith.pga3;

import org.bladesmith.algebra.GenerateAlgebra;
