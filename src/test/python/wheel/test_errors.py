"""Bad input, warnings and cancellation."""
from __future__ import annotations

import re
import signal
import threading
import time
import unittest
from typing import Any

import numpy as np
from numpy.testing import assert_allclose

import echowidth
from support import circle, conductor, pattern


class Errors(unittest.TestCase):
    def test_a_message_names_the_place_in_the_dict(self) -> None:
        endless: list[Any] = []
        endless.append(endless)
        cases: list[tuple[Any, str]] = [
            (circle(-1), "problem['objects'][0]['circle']['radius']: radius must be positive"),
            (circle(np.nan), "problem['objects'][0]['circle']['radius']: radius must be a finite number"),
            (circle(solver={"tolerence": 1}), "problem['solver']['tolerence']: unknown key 'tolerence'"),
            (circle(objects=[{"polygon": [[0, 0], [1, 0], [1]]}]), "problem['objects'][0]['polygon'][2]: "),
            (circle(observe={"bistatic": {1, 2}}), "problem['observe']['bistatic']: a problem cannot hold a set"),
            (circle(observe={1: 2}), "problem['observe']: a key must be a string"),
            (circle(objects=endless), "does it contain itself"),
            ({}, "problem: "),
            ("missing.yaml", "missing.yaml"),
            ("wavelength: 1\nobjects: []", "path of a problem file"),
        ]
        for problem, message in cases:
            with self.subTest(message), self.assertRaisesRegex(echowidth.ProblemError, re.escape(message)):
                echowidth.solve(problem)

    def test_a_scatterer_outlives_a_bad_source(self) -> None:
        with echowidth.Scatterer(circle()) as body:
            with self.assertRaisesRegex(echowidth.ProblemError, re.escape("excitation['plane_wave']['phi']: phi must")):
                body.solve({"plane_wave": {"polarization": "TM", "phi": "north"}})
            assert_allclose(body.solve()["far_field"]["f_tm"], pattern(conductor(np.pi), [0, 90, 180]), 0, 1e-7)

    def test_arguments_are_checked(self) -> None:
        with self.assertRaisesRegex(echowidth.ProblemError, "2 frequencies"):
            echowidth.Scatterer(circle(wavelength=[1, 2]))
        with self.assertRaisesRegex(echowidth.ProblemError, "frequency must be positive"):
            echowidth.Scatterer(circle(), 0)
        with self.assertRaisesRegex(echowidth.ProblemError, "threads must be"):
            echowidth.solve(circle(), threads=2**32)
        with self.assertRaisesRegex(echowidth.ProblemError, "max_memory must be"):
            echowidth.solve(circle(), max_memory=-1)

    def test_too_large_a_problem_is_unsolvable(self) -> None:
        with self.assertRaisesRegex(echowidth.UnsolvableError, "memory"):
            echowidth.solve(circle(3000, solver={"linear": "dense"}), max_memory=300 << 20)

    def test_warnings_point_at_the_caller(self) -> None:
        with self.assertWarnsRegex(echowidth.EchowidthWarning, re.escape("problem['observe']['currents']: ")) as caught:
            echowidth.solve(circle(observe={"currents": False}))
        self.assertEqual(caught.filename, __file__)
        with self.assertWarnsRegex(echowidth.EchowidthWarning, "segments_per_wavelength") as caught:
            with echowidth.Scatterer(circle(solver={"method": "classic", "segments_per_wavelength": 3})) as body:
                body.solve()
        self.assertEqual(caught.filename, __file__)


class Cancelling(unittest.TestCase):
    def test_an_exception_from_progress_cancels(self) -> None:
        with echowidth.Scatterer(circle()) as body:
            with self.assertRaises(ZeroDivisionError):
                body.solve(progress=lambda *_: 1 / 0)
            assert_allclose(body.solve()["far_field"]["f_tm"], pattern(conductor(np.pi), [0, 90, 180]), 0, 1e-7)

    def test_ctrl_c_ends_a_long_sweep(self) -> None:
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        fractions: list[float] = []

        def press_once(_stage: str, fraction: float) -> None:
            fractions.append(fraction)
            if len(fractions) == 3:
                signal.raise_signal(signal.SIGINT)
            time.sleep(0.01)

        with self.assertRaises(KeyboardInterrupt):
            echowidth.solve(circle(wavelength=np.linspace(1, 2, 5000)), progress=press_once)
        self.assertLess(fractions[-1], 0.5)
        # Left to finish the sweep, the thread would outlast this.
        for thread in threading.enumerate():
            if thread.name == "echowidth":
                thread.join(10)
                self.assertFalse(thread.is_alive())
