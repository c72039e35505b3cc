"""The numbers, against exact series and against the command's files."""
from __future__ import annotations

import csv
import json
import os
import pickle
import re
import subprocess
import tempfile
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier
from typing import Any

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import hankel2

import echowidth
from support import ORDERS, PACKAGE, SPEED, circle, coated, conductor, pattern, run_python


class Layered(unittest.TestCase):
    def test_a_grating_of_half_period_strips(self) -> None:
        result = echowidth.solve({
            "wavelength": 1, "period": 0.6,
            "objects": [{"polyline": [[-0.15, 0], [0.15, 0]]}],
            "excitation": {"plane_wave": {"polarization": ["TE", "TM", 30], "phi": 90}},
            "solver": {"tolerance": 1e-7},
        })
        # Weinstein's solution, by the Wiener-Hopf method.
        n = np.arange(1, 10001)
        phase = np.sum(np.arcsin(0.3 / (n - 0.5)) - np.arcsin(0.3 / n)) + 0.3 / (2 * n[-1])
        te, tm = np.sin(phase) ** 2, np.cos(phase) ** 2
        expected = {"TE": te, "TM": tm, "30.0": 0.75 * tm + 0.25 * te}
        self.assertEqual(set(result), {"orders", "currents"})
        orders = result["orders"]
        assert_array_equal(orders["side"], ["reflected", "transmitted"] * 3)
        assert_array_equal(orders["order"], 0)
        assert_allclose(orders["efficiency"][::2], list(expected.values()), atol=1e-6)
        assert_allclose(abs(orders["a_tm"]) ** 2 + abs(orders["a_te"]) ** 2, orders["efficiency"])
        self.assertEqual(len(result.incidences), 3)
        for each in result.incidences:
            self.assertAlmostEqual(each["reflectance"], expected[each["polarization"]], delta=1e-6)
            self.assertAlmostEqual(each["transmittance"], 1 - each["reflectance"], delta=1e-6)
            self.assertNotIn("scattering_width_m", each)

    def test_a_pipe_in_soil_like_air_is_a_pipe_in_the_open(self) -> None:
        angles = np.array([30, 90, 140])
        result = echowidth.solve(circle(
            strata=[{"below": 0.8, "material": {"epsilon": 1 + 1e-7}}],
            excitation={"plane_wave": {"polarization": "TM", "phi": 60}},
            observe={"bistatic": angles}, solver={"tolerance": 1e-6},
        ))
        assert_allclose(result["far_field"]["f_tm"], pattern(conductor(np.pi), angles, 60), 1e-5)

    def test_a_buried_pipe_is_reciprocal(self) -> None:
        result = echowidth.solve(circle(
            strata=[{"below": 0, "material": {"epsilon": 4 - 0.4j}}],
            objects=[{"circle": {"center": [0.1, -0.3], "radius": 0.15}}],
            excitation={"plane_wave": {"polarization": "TM", "phi": [50, 110]}},
            observe={"bistatic": [50, 110]}, solver={"tolerance": 1e-6},
        ))
        far = result["far_field"]["f_tm"]
        assert_allclose(far[1], far[2], 1e-5)
        assert_allclose([each["energy_imbalance"] for each in result.incidences], [0, 0], atol=1e-5)


class Series(unittest.TestCase):
    def test_a_lone_dipole_in_glass(self) -> None:
        theta = np.array([30, 90])
        result = echowidth.solve({
            "wavelength": 1,
            "background": {"index": 1.5},
            "excitation": {"dipole": {"position": [0, 0], "moment": [0, 0, 2j]}},
            "observe": {"pattern_3d": {"theta": theta, "phi": 0}},
        })
        assert_allclose(result["pattern_3d"]["e_theta"], -376.730313412 * np.sin(np.radians(theta)))

    def test_sources_in_turn_on_kept_factors(self) -> None:
        with echowidth.Scatterer(circle()) as body:
            sources = {"line_source": {"polarization": "TM", "positions": [[3, 0], [0, 3]]}}
            far = body.solve(excitation=sources, observe={"bistatic": [0, 90]})["far_field"]
        assert_array_equal(far["source"], [1, 1, 2, 2])
        assert_allclose(abs(far["total_tm"] - far["f_tm"]), np.pi * 376.730313412 / 2)
        assert_allclose(far["total_tm"][:2], far["total_tm"][:1:-1], rtol=1e-3)

    def test_a_sweep_written_with_numpy_values(self) -> None:
        angles = np.linspace(0, 180, 7)
        result = echowidth.solve(circle(
            wavelength=np.array([1, 2]),
            objects=(
                {"circle": {"radius": np.float32(0.625), "center": np.zeros(2)},
                 "material": {"epsilon": np.complex128(5 - 0.5j), "mu": 1.5 - 1e-5j}},
                {"circle": {"radius": np.array(0.5)}},
            ),
            ground_plane=np.bool_(False),
            excitation={"plane_wave": {"polarization": np.array(["TM", "TE"]), "phi": np.int64(180)}},
            observe={"bistatic": angles},
        ))
        far = pickle.loads(pickle.dumps(result))["far_field"]
        for wavelength in 1, 2:
            k = 2 * np.pi / wavelength
            for polarization in "TM", "TE":
                rows = (far["frequency_hz"] == SPEED / wavelength) & (far["polarization"] == polarization)
                exact = pattern(coated(0.5 * k, 0.625 * k, 5 - 0.5j, 1.5 - 1e-5j, polarization), angles)
                assert_allclose(far["f_" + polarization.lower()][rows], exact, atol=1e-6)
                assert_allclose(far["echo_width_m"][rows], 4 * abs(exact) ** 2 / k, atol=1e-6)

    def test_a_scatterer_keeps_its_factors_for_further_sources(self) -> None:
        with echowidth.Scatterer(circle(500, units="mm", wavelength=[3000, 1000]), SPEED) as body:
            first = body.solve()
            turned = body.solve({"plane_wave": {"polarization": "TM", "phi": 30}}, {"bistatic": range(0, 360, 45)})
            line = body.solve({"line_source": {"polarization": "TM", "position": (2000, 0), "strength": 2j}})
            again = body.solve()
        assert_allclose(turned["far_field"]["f_tm"], pattern(conductor(np.pi), np.arange(0, 360, 45), 30), atol=1e-7)
        waves = -2j * np.pi / 2 * 376.730313412 * conductor(np.pi) * hankel2(ORDERS, 4 * np.pi) * 1j ** ORDERS
        assert_allclose(line["far_field"]["f_tm"], pattern(waves, [0, 90, 180]), rtol=1e-6)
        self.assertTrue(np.isnan(line["far_field"]["echo_width_m"]).all())
        assert_allclose(again["far_field"]["f_tm"], first["far_field"]["f_tm"], atol=1e-7)
        with self.assertRaisesRegex(echowidth.ProblemError, "closed"):
            body.solve()

    def test_a_further_source_factors_nothing(self) -> None:
        first: list[str] = []
        further: list[str] = []
        with echowidth.Scatterer(circle()) as body:
            body.solve(progress=lambda stage, _: first.append(stage))
            body.solve({"plane_wave": {"polarization": "TM", "phi": 30}}, progress=lambda s, _: further.append(s))
        self.assertRegex(" ".join(first), "factoring")
        self.assertNotRegex(" ".join(further), "fill|factor")

    def test_threads_solve_side_by_side(self) -> None:
        radii = [0.3, 0.5, 0.7]
        together = Barrier(len(radii), timeout=60)

        def solve(radius: float) -> None:
            # No solve goes on until all are under way.
            waits = [together.wait]
            result = echowidth.solve(circle(radius), threads=1, progress=lambda *_: waits and waits.pop()())
            self.assertEqual(waits, [])
            assert_allclose(result["far_field"]["f_tm"], pattern(conductor(2 * np.pi * radius), [0, 90, 180]), 0, 1e-7)

        with ThreadPoolExecutor(len(radii)) as pool:
            list(pool.map(solve, radii))

    def test_threads_share_a_scatterer(self) -> None:
        with echowidth.Scatterer(circle()) as body, ThreadPoolExecutor(4) as pool:
            results = pool.map(lambda phi: body.solve({"plane_wave": {"polarization": "TE", "phi": phi}}), range(8))
            for phi, result in enumerate(results):
                exact = pattern(conductor(np.pi, "TE"), [0, 90, 180], phi)
                assert_allclose(result["far_field"]["f_te"], exact, 0, 1e-7)

    def test_the_example_finds_the_best_absorber(self) -> None:
        thickness, level, _ = map(float, re.findall(r"-?[\d.]+", run_python(f"{PACKAGE}/examples/python/absorber.py")))
        k = 2 * np.pi * 1e7 / SPEED

        def exact(depth: float) -> float:
            fields = [pattern(coated(30 * k, (30 + depth) * k, 7 - 1.5j, 1.8 - 0.9j, p), 180) for p in ("TM", "TE")]
            return float(10 * np.log10(2 / np.pi * np.abs(fields).max() ** 2))

        self.assertAlmostEqual(level, exact(thickness), delta=0.02)
        others = [thickness - 0.004, thickness + 0.004, *np.linspace(1, 4, 13)]
        self.assertLess(exact(thickness), min(map(exact, others)))

    def test_the_manual_s_programs_run(self) -> None:
        blocks = re.findall(r"```python\n(.*?)```", (PACKAGE / "docs/python.md").read_text("utf-8"), re.DOTALL)
        names: dict[str, Any] = {"print": lambda *_: None}
        exec("\n".join(blocks), names)
        self.assertEqual(names["far"]["f_tm"].shape, (360,))


class Command(unittest.TestCase):
    def compare(self, problem: dict[str, Any]) -> echowidth.Result:
        """Every table, column and cell must be that of the command, and so must the summary."""
        with tempfile.TemporaryDirectory(" with spaces") as name, warnings.catch_warnings():
            warnings.simplefilter("ignore", echowidth.EchowidthWarning)
            file, out = Path(name, "pröblem.json"), Path(name, "out")
            file.write_text(json.dumps(problem))
            command = [f"{PACKAGE}/bin/echowidth", "solve", str(file), "-o", str(out), "--no-report"]
            subprocess.run(command, check=True, capture_output=True)
            result = echowidth.solve(file)
            self.assertEqual(set(result), {table.stem for table in out.glob("*.csv")})
            for table in result:
                with open(out / f"{table}.csv", encoding="utf-8", newline="") as text:
                    self.compare_table(result[table], list(csv.reader(text)))
            summary = json.loads((out / "summary.json").read_text("utf-8"))
        self.assertEqual(list(result.summary), list(summary))
        self.assertEqual(result.summary["warnings"], summary["warnings"])
        self.assertEqual(result.summary["problem"], file.name)
        self.assertEqual([list(run) for run in result.summary["runs"]], [list(run) for run in summary["runs"]])
        return result

    def compare_table(self, table: dict[str, Any], rows: list[list[str]]) -> None:
        self.assertEqual(set(table), {re.sub("_(re|im)$", "", heading) for heading in rows[0]})
        for heading, *cells in zip(*rows):
            column = table[re.sub("_(re|im)$", "", heading)]
            if column.dtype.kind == "U":
                assert_array_equal(column, [cell.removeprefix("'") for cell in cells])
            else:
                # The command may pick other kernels, which round differently.
                expected = [float(cell or "nan") for cell in cells]
                assert_allclose(column.imag if heading.endswith("_im") else column.real, expected, 1e-7, 1e-10)

    def test_a_sweep_with_every_table(self) -> None:
        name = '-a, "b" ü'
        result = self.compare(circle(
            wavelength=[1, 1.5],
            objects=[{"circle": {"radius": 0.3}, "name": name}, {"circle": {"radius": 0.1, "center": [1, 0]}}],
            excitation={"plane_wave": {"polarization": [45, "TE"], "phi": [10, 20]}},
            observe={"bistatic": [0, 77], "monostatic": 5, "length": 3, "near_field": {"points": [[2, 1], [0, 0]]}},
        ))
        self.assertEqual(set(result["currents"]["object"]), {name, "2"})
        self.assertIn("rcs_dbsm", result["far_field"])

    def test_a_grating_on_a_substrate(self) -> None:
        result = self.compare({
            "wavelength": 1, "period": 1.2, "strata": [{"below": -0.3, "material": {"index": 1.5}}],
            "objects": [{"circle": {"radius": 0.2}}],
            "excitation": {"plane_wave": {"polarization": "TE", "phi": [70, 90]}},
        })
        self.assertEqual(set(result["orders"]["order"]), {-1, 0, 1, 2})

    def test_a_classic_line_source_with_a_warning(self) -> None:
        result = self.compare(circle(
            excitation={"line_source": {"polarization": "TM", "position": [1, 0]}},
            observe={"currents": False}, solver={"method": "classic"},
        ))
        self.assertRegex(result.summary["warnings"][0], "pröblem.json:1: currents has no effect")

    def test_a_monostatic_sweep_has_no_currents(self) -> None:
        result = self.compare(circle(excitation={"plane_wave": {"polarization": "TM"}}, observe={"monostatic": [0, 9]}))
        with self.assertRaisesRegex(KeyError, "it has far_field"):
            result["currents"]

    def test_paths_start_from_the_file_or_from_the_working_directory(self) -> None:
        corners = np.array([[0, 0], [0.5, 0], [0, 0.4]])
        problem = circle(objects=[{"polygon": corners}], solver={})
        expected = echowidth.solve(problem)["far_field"]["f_tm"]
        with tempfile.TemporaryDirectory() as name:
            self.addCleanup(os.chdir, os.getcwd())
            os.chdir(name)
            Path("a b").mkdir()
            np.savetxt("a b/shape.dat", corners)
            Path("a b/p.yaml").write_text(json.dumps({**problem, "objects": [{"file": "shape.dat"}]}))
            from_file = echowidth.solve("a b/p.yaml")
            from_dict = echowidth.solve({**problem, "objects": [{"file": Path("a b/shape.dat")}]})
        for result in from_file, from_dict:
            assert_allclose(result["far_field"]["f_tm"], expected, 1e-9)
