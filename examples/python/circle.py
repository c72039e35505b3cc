"""The echo width of a conducting circle: Echowidth fills the matrix, and NumPy solves it.

    python3 circle.py [/path/to/libechowidth.so]
"""
import ctypes
import sys
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path

import numpy as np
from numpy.ctypeslib import ndpointer

PROBLEM = b"""
wavelength: 1
objects: [{circle: {radius: 0.5}}]
excitation: {plane_wave: {polarization: TM, phi: 180}}
observe: {bistatic: [0, 90, 180]}
solver: {tolerance: 1e-8}
"""
FAR_FIELD = np.dtype([("phi", float), ("tm", complex), ("te", complex), ("echo_width", float)])


def load(path):
    library = ctypes.CDLL(path)
    library.ew_error_message.restype = c_char_p

    def check(status, *_):
        if status != 0:
            raise RuntimeError(library.ew_error_message().decode())

    handle, new_handle = c_void_p, POINTER(c_void_p)
    entries = ndpointer(complex, flags="F_CONTIGUOUS")
    for name, arguments in {
        "ew_problem_from_text": [c_char_p, new_handle],
        "ew_solver_create": [handle, c_double, c_int, c_size_t, new_handle],
        "ew_solver_unknowns": [handle, POINTER(c_size_t)],
        "ew_fill_matrix": [handle, entries, c_size_t, c_size_t],
        "ew_fill_right_hand_side": [handle, entries, c_size_t],
        "ew_radiate": [handle, entries, c_size_t, new_handle],
        "ew_result_far_field": [handle, c_size_t, ndpointer(FAR_FIELD), c_size_t, POINTER(c_size_t)],
    }.items():
        function = getattr(library, name)
        function.argtypes, function.errcheck = arguments, check
    for name in "ew_problem_free", "ew_solver_free", "ew_result_free":
        function = getattr(library, name)
        function.argtypes, function.restype = [handle], None
    return library


installed = Path(__file__).resolve().parents[2] / "lib" / "libechowidth.so"
ew = load(sys.argv[1] if len(sys.argv) > 1 else str(installed))

problem, solver, result, unknowns = c_void_p(), c_void_p(), c_void_p(), c_size_t()
ew.ew_problem_from_text(PROBLEM, byref(problem))
ew.ew_solver_create(problem, 0, 0, 0, byref(solver))
ew.ew_solver_unknowns(solver, byref(unknowns))
n = unknowns.value

matrix = np.empty((n, n), complex, order="F")
incident = np.empty(n, complex)
ew.ew_fill_matrix(solver, matrix, n, matrix.size)
ew.ew_fill_right_hand_side(solver, incident, n)
ew.ew_radiate(solver, np.linalg.solve(matrix, incident), n, byref(result))

far = np.empty(3, FAR_FIELD)
ew.ew_result_far_field(result, 0, far, far.size, None)
print("phi_deg echo_width_m")
for row in far:
    print(f"{row['phi']:7.1f} {row['echo_width']:.9f}")

ew.ew_result_free(result)
ew.ew_solver_free(solver)
ew.ew_problem_free(problem)
