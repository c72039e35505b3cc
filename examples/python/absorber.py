"""Finds the thickness of absorber that best hides a metal cylinder at 10 GHz. Needs the wheel and SciPy.

    python3 absorber.py
"""
from scipy.optimize import minimize_scalar

import echowidth

RADIUS = 30  # mm


def backscatter(thickness: float) -> float:
    """The echo width of the worse polarization, in dB re a wavelength."""
    result = echowidth.solve({
        "units": "mm",
        "frequency": "10 GHz",
        "objects": [
            {"circle": {"radius": RADIUS + thickness}, "material": {"epsilon": 7 - 1.5j, "mu": 1.8 - 0.9j}},
            {"circle": {"radius": RADIUS}},
        ],
        "excitation": {"plane_wave": {"polarization": ["TM", "TE"]}},
        "observe": {"monostatic": 180},
        # The mesh changes with the thickness, so the error must lie well below what the optimiser compares.
        "solver": {"tolerance": 1e-6},
    })
    return float(result["far_field"]["echo_width_db_lambda"].max())


if __name__ == "__main__":
    best = minimize_scalar(backscatter, bounds=(1, 4), method="bounded", options={"xatol": 1e-3})
    print(f"{best.x:.3f} mm gives {best.fun:.2f} dB, after {best.nfev} solves")
