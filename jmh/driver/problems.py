"""The problems of the table, their exact answers and the reading of results."""

import json
import math

import numpy as np
from scipy.special import hankel2, jv

SEGMENTS_PER_WAVELENGTH = 20
FROM_THE_LEFT = {"plane_wave": {"polarization": "TM", "phi": 180}}


def radius(segments):
    """In wavelengths; just small enough that the mesher does not round up to one more segment."""
    return (segments - 0.01) / (2 * math.pi * SEGMENTS_PER_WAVELENGTH)


def circle(segments):
    return {
        "wavelength": 1,
        "objects": [{"circle": {"radius": radius(segments)}}],
        "excitation": FROM_THE_LEFT,
        "observe": {"bistatic": {"from": 0, "to": 360, "step": 1}},
        "solver": {"method": "classic", "segments_per_wavelength": SEGMENTS_PER_WAVELENGTH, "linear": "dense"},
    }


def circle_series(segments):
    """The exact far field of that circle."""
    return conductor_series(2 * math.pi * radius(segments))


def conductor_series(ka):
    """The TM far field of a conducting circle that is lit from the left, at every degree."""
    n = np.arange(int(ka + 6 * ka ** (1 / 3) + 10))
    terms = np.where(n == 0, -1, -2) * jv(n, ka) / hankel2(n, ka)
    return np.cos(np.outer(np.radians(np.arange(361)), n)) @ terms


def star(wavenumber, monostatic=None):
    shape = {"x": "(1 + 0.2*cos(5*t))*cos(t)", "y": "(1 + 0.2*cos(5*t))*sin(t)"}
    return {
        "wavelength": 2 * math.pi / wavenumber,
        "objects": [{"curve": shape}],
        "excitation": {"plane_wave": {"polarization": "TM"}} if monostatic else FROM_THE_LEFT,
        "observe": {"monostatic": monostatic} if monostatic else {"bistatic": {"from": 0, "to": 360, "step": 1}},
        "solver": {"tolerance": 1e-6},
    }


def airfoil(outline, wavelengths, frequencies):
    """A sweep over a NACA 0012 section of unit chord, whose 120 points go to the file `outline`."""
    angle = 2 * np.pi * np.arange(120) / 120
    x = (1 + np.cos(angle)) / 2
    half = 0.6 * (0.2969 * np.sqrt(x) + np.polyval([-0.1036, 0.2843, -0.3516, -0.126, 0], x))
    np.savetxt(outline, np.column_stack([x, np.sign(np.sin(angle)) * half]), "%.8f", header="NACA 0012", comments="")
    highest = 299792458 * wavelengths
    return {
        "frequency": {"from": highest / frequencies, "to": highest, "points": frequencies},
        "objects": [{"file": outline.name, "smooth": True}],
        "excitation": {"plane_wave": {"polarization": ["TM", "TE"], "phi": 180}},
        "observe": {"bistatic": {"from": 0, "to": 360, "step": 1}},
    }


def far_field(table):
    """The complex far field in a table of the product's or a baseline's, both polarizations summed."""
    with open(table) as file:
        header = file.readline().strip().split(",")
    columns = [header.index(name) for name in ("f_tm_re", "f_tm_im", "f_te_re", "f_te_im") if name in header]
    parts = np.loadtxt(table, delimiter=",", skiprows=1, usecols=columns, ndmin=2)
    return (parts[:, ::2] + 1j * parts[:, 1::2]).sum(axis=1)


def first_run(results):
    return json.loads((results / "summary.json").read_text())["runs"][0]


def error(values, reference):
    return float(np.linalg.norm(values - reference) / np.linalg.norm(reference))
