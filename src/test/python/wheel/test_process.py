"""Life in a Python process: other libraries, other processes, and the exit."""
import importlib.metadata
import sys
import unittest

import echowidth
from support import circle, run_python

PREAMBLE = f"""
import echowidth
problem = {circle()}
def width(_=None):
    return round(echowidth.solve(problem)["far_field"]["echo_width_m"][2], 6)
"""


class Process(unittest.TestCase):
    def test_the_installed_wheel_is_what_is_tested(self) -> None:
        self.assertTrue(echowidth.__file__.startswith(sys.prefix))
        self.assertEqual(echowidth.__version__, importlib.metadata.version("echowidth"))
        self.assertEqual(echowidth.__version__, echowidth.solve(circle()).summary["version"])

    def test_scipy_may_be_loaded_after_a_solve(self) -> None:
        """The other tests load it before."""
        self.assertEqual("True True\n", run_python("-c", PREAMBLE + """
before = width()
import numpy, scipy.linalg
matrix = numpy.random.default_rng(1).normal(size=(400, 400)) + 1j
print(numpy.allclose(matrix @ scipy.linalg.inv(matrix), numpy.eye(400)), width() == before)
"""))

    def test_workers_are_forked_before_the_first_solve_or_spawned(self) -> None:
        output = run_python("-W", "ignore::DeprecationWarning", "-c", PREAMBLE + """
from multiprocessing import get_context
with get_context("fork").Pool(1) as pool:
    print(pool.apply(width) == width())
with get_context("spawn").Pool(1) as pool:
    print(pool.apply(echowidth.solve, [problem]))
with get_context("fork").Pool(1) as pool:
    try:
        pool.apply(width)
    except echowidth.UnavailableError as error:
        print(error)
""")
        self.assertRegex(output, r"^True\n<echowidth.Result: far_field \(3 rows\).*\n.*forked.*spawn")

    def test_the_interpreter_exits_with_a_scatterer_open_and_a_solve_under_way(self) -> None:
        self.assertEqual("leaving\n", run_python("-c", PREAMBLE + """
import threading
body = echowidth.Scatterer(problem)
body.solve()
started = threading.Event()
problem["wavelength"] = {"from": 0.05, "to": 0.1, "points": 5000}
threading.Thread(target=lambda: echowidth.solve(problem, progress=lambda _, done: done and started.set()),
                 daemon=True).start()
started.wait()
print("leaving")
"""))
