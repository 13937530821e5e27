"""Has other programs write a 2 x 3 x 5 box in every form that they can, and measures each file.

Usage: writers.py LAUNCHER FOLDER
"""
import itertools
import json
import subprocess
import sys
from pathlib import Path

import meshio

launcher, folder = sys.argv[1], Path(sys.argv[2])
meshes = folder / "meshes"
meshes.mkdir()
EXPECTED = {"magnitude": [30], "centerOfMass": [1, 1.5, 2.5], "inertia": [85, 0, 0, 0, 72.5, 0, 0, 0, 32.5]}

BASE = """Point(1) = {0, 0, 0, 1.5}; Point(2) = {2, 0, 0, 1.5}; Line(1) = {1, 2};
Extrude {0, 3, 0} {Line{1}; %s}
Extrude {0, 0, 5} {Surface{5}; %s}
"""
LAYERS = "Layers{2}; Recombine;"
SHAPES = {
    "tetrahedra": BASE % ("", ""),
    "prisms": BASE % ("", LAYERS),
    "hexahedra": BASE % (LAYERS, LAYERS),
    "pyramids": BASE % (LAYERS, ""),
}
SURFACE = 'SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 2, 3, 5};\n'
ORDERS = {"1": [], "2": ["-order", "2"], "2i": ["-order", "2", "-string", "Mesh.SecondOrderIncomplete = 1;"]}
SAVES = ["msh22 msh", "msh22 msh -bin", "msh40 msh", "msh41 msh", "msh41 msh -bin", "vtk vtk", "vtk vtk -bin", "mesh mesh"]


def run(*command):
    subprocess.run([str(word) for word in command], check=True, stdout=subprocess.DEVNULL)


def gmsh(shape, name, *options):
    source = folder / "box.geo"
    source.write_text(SHAPES.get(shape, SURFACE))
    run("gmsh", "-v", "1", "-3", source, "-o", meshes / name, *options)
    return meshes / name


for shape, order, save in itertools.product(SHAPES, ORDERS, SAVES):
    form, ending, *binary = save.split()
    # Gmsh leaves prisms and pyramids out of its Medit files.
    if ending != "mesh" or shape in ("tetrahedra", "hexahedra"):
        gmsh(shape, f"gmsh-{shape}-{order}-{form}{''.join(binary)}.{ending}", "-format", form, *binary, *ORDERS[order])
for binary in ([], ["-bin"]):
    gmsh("tetrahedra", f"gmsh-ghosts{''.join(binary)}.msh", "-part", "3", "-part_ghosts", *binary)
surface = gmsh("surface", "gmsh.stl")

for shape, order in itertools.product(SHAPES, ("1", "2")):
    mesh = meshio.read(meshes / f"gmsh-{shape}-{order}-msh22.msh")
    mesh = meshio.Mesh(mesh.points, mesh.cells)
    name = meshes / f"meshio-{shape}-{order}"
    if order == "1":
        mesh.write(f"{name}.mesh")
        mesh.write(f"{name}.vtk", binary=True)
    if order == "1" or shape in ("tetrahedra", "hexahedra"):
        mesh.write(f"{name}-ascii.vtu", binary=False)
        mesh.write(f"{name}-base64.vtu", compression=None)
        mesh.write(f"{name}-zlib.vtu", header_type="UInt64")
mesh = meshio.read(surface)
for ending in ("obj", "off", "ply", "stl", "vtu"):
    meshio.Mesh(mesh.points, mesh.cells).write(meshes / f"meshio.{ending}")

FORMATS = {"collada": "dae", "obj": "obj", "stl": "stl", "stlb": "stl", "ply": "ply", "plyb": "ply", "gltf2": "gltf", "glb2": "glb", "3mf": "3mf"}
for form, ending in FORMATS.items():
    run("assimp", "export", surface, meshes / f"assimp-{form}.{ending}", f"-f{form}")


def flat(value):
    return [x for item in value for x in flat(item)] if isinstance(value, list) else [value]


files = sorted(str(path) for path in meshes.iterdir() if path.suffix not in (".mtl", ".bin"))
result = subprocess.run([launcher, "measure", "--format", "json", "--unit", "m", *files], stdout=subprocess.PIPE, text=True)
rows = {row["file"]: row for row in map(json.loads, result.stdout.splitlines())}
failed = 0
for file in files:
    row = rows.get(file, {})
    got = flat([row.get(key, []) for key in EXPECTED])
    wanted = flat(list(EXPECTED.values()))
    warnings = [warning for warning in row.get("warnings", []) if "--unit" not in warning]
    if len(got) != len(wanted) or max(abs(a - b) for a, b in zip(got, wanted)) > 1e-9 or warnings:
        print("wrong:", Path(file).name, got, warnings)
        failed += 1
print(f"{len(files) - failed} passed, {failed} failed")
sys.exit(failed > 0)
