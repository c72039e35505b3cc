"""Problems for the tests, and exact series to hold them against."""
from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import h2vp, hankel2, jv, jvp, yv, yvp

PACKAGE = Path(os.environ["ECHOWIDTH_PACKAGE"])
SPEED = 299792458
ORDERS = np.arange(-40, 41)


def circle(radius: float = 0.5, **keys: object) -> dict[str, Any]:
    return {
        "wavelength": 1,
        "objects": [{"circle": {"radius": radius}}],
        "excitation": {"plane_wave": {"polarization": "TM", "phi": 180}},
        "observe": {"bistatic": [0, 90, 180]},
        "solver": {"tolerance": 1e-8},
        **keys,
    }


def conductor(ka: float, polarization: str = "TM") -> Any:
    """The coefficient of each outgoing wave."""
    return -jv(ORDERS, ka) / hankel2(ORDERS, ka) if polarization == "TM" else -jvp(ORDERS, ka) / h2vp(ORDERS, ka)


def coated(ka: float, kb: float, epsilon: complex, mu: complex, polarization: str) -> Any:
    """The same for a conductor of radius a, coated out to b."""
    n, index = ORDERS, np.sqrt(epsilon * mu)
    a, b = index * ka, index * kb
    j, y, ratio = (jv(n, a), yv(n, a), index / mu) if polarization == "TM" else (jvp(n, a), yvp(n, a), index / epsilon)
    slope = ratio * (jvp(n, b) * y - yvp(n, b) * j) / (jv(n, b) * y - yv(n, b) * j)
    return -(jvp(n, kb) - slope * jv(n, kb)) / (h2vp(n, kb) - slope * hankel2(n, kb))


def pattern(coefficients: Any, phi: ArrayLike, source: float = 180) -> NDArray[np.complex128]:
    """F of a plane wave from the direction `source`."""
    return np.asarray(np.exp(1j * np.outer(np.radians(phi) - np.radians(source + 180), ORDERS)) @ coefficients)


def run_python(*arguments: str) -> str:
    """Gives what a fresh interpreter prints. It must succeed, and write no errors."""
    done = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", timeout=120)
    if done.returncode or done.stderr:
        raise AssertionError(f"status {done.returncode}: {done.stdout}{done.stderr}")
    return done.stdout
