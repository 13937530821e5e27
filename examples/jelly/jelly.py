"""Calls the generated C of Jelly.elastic from NumPy. Run it in this folder, after "mvn compile"."""
import ctypes
import subprocess

import numpy as np

source = "target/generated-sources/annotations/com/example/JellySums.c"
subprocess.run(["cc", "-O3", "-fno-math-errno", "-shared", "-fPIC", source, "-o", "target/jelly.so", "-lm"], check=True)
doubles = np.ctypeslib.ndpointer(np.float64, flags="C_CONTIGUOUS")
ints = np.ctypeslib.ndpointer(np.int32, flags="C_CONTIGUOUS")
function = ctypes.CDLL("target/jelly.so").JellyPga3_elasticGradient
function.argtypes = [doubles, doubles, doubles, doubles, ctypes.c_int32, ints, ctypes.c_int64, doubles, doubles]
function.restype = ctypes.c_int64


def elastic(lam, mu, rest, x, cells):
    # C checks the indices, but cannot see how long an array is.
    if x.shape != (len(rest), 3) or rest.shape != x.shape or cells.shape != (len(mu), 4):
        raise ValueError("the arrays do not fit each other")
    energy, gradient = np.empty(1), np.empty_like(x)
    status = function(np.array([lam], float), mu, rest, x, len(x), cells, len(cells), energy, gradient)
    if status:
        raise ValueError(f"cell {status - 1} uses a vertex that is not there")
    return energy[0], gradient


if __name__ == "__main__":
    # A unit cube of six tetrahedra, stretched by s along x, against the closed form.
    rest = np.array([[v & 1, v >> 1 & 1, v >> 2] for v in range(8)], float)
    cells = np.array([[0, a, a | b, 7] for a in (1, 2, 4) for b in (1, 2, 4) if a != b], np.int32)
    lam, mu, s = 3, np.arange(1.0, 7.0), 1.5
    energy, gradient = elastic(lam, mu, rest, rest * [s, 1, 1], cells)
    np.testing.assert_allclose(energy, mu.mean() * ((s * s - 1) / 2 - np.log(s)) + lam / 2 * np.log(s) ** 2, rtol=1e-14)
    np.testing.assert_allclose(gradient[1::2, 0].sum(), mu.mean() * (s - 1 / s) + lam * np.log(s) / s, rtol=1e-14)
    np.testing.assert_raises_regex(ValueError, "cell 0", elastic, lam, mu, rest, rest, cells + 1)
    print(f"NumPy gets the energy {energy:.6f} and its gradient from the generated C.")
