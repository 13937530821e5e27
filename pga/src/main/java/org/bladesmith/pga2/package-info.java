/** R(2,0,1): the points, flats and rigid motions of 2-dimensional space. */
@GenerateAlgebra(p = 2, q = 0, r = 1)
package org.bladesmith.pga2;

import org.bladesmith.algebra.GenerateAlgebra;
