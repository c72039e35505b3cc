"""The incidences of a summary, with the types of their keys."""
from __future__ import annotations

from typing import Any, TypedDict, cast


class _Always(TypedDict):
    frequency_hz: float
    polarization: str
    theta_inc_deg: float
    phi_inc_deg: float | None


class Incidence(_Always, total=False):
    """One incident field at one frequency. It has those keys of summary.json that apply to it."""

    source: int
    scattering_width_m: float
    absorption_width_m: float
    extinction_width_m: float
    blockage_width_re: float
    blockage_width_im: float
    reflectance: float
    transmittance: float
    absorptance: float
    energy_imbalance: float
    near_field_error_v_per_m: float | None
    admittance_re: float
    admittance_im: float


def distinct(summary: dict[str, Any]) -> list[Incidence]:
    """A wave at a polarization angle stands under two runs, and is given once."""
    found: dict[tuple[object, ...], Incidence] = {}
    for run in summary["runs"]:
        for entry in run["incidences"]:
            key = run["frequency_hz"], entry["polarization"], entry["phi_inc_deg"], entry.get("source")
            found.setdefault(key, cast(Incidence, {"frequency_hz": run["frequency_hz"], **entry}))
    return list(found.values())
