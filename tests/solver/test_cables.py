import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import fsolve

from checker.solver.catenary import solve_catenary


def solve_cable(chord, load, length, axial_stiffness):
    columns = (np.array(value, float)[..., None] for value in (chord, load, length, axial_stiffness))
    return solve_catenary(*columns)


# From the tests of NREL's MoorPy: span, rise, L0, EA, w, then H and V at the lower end.
@pytest.mark.parametrize(
    ("span", "rise", "length", "axial_stiffness", "weight", "horizontal", "vertical"),
    [
        (400, 200, 500, 7.51e12, 200, 43694.581, -22365.599),
        (89.9, 59.2, 130, 751e6, 881.05, 31373.229, -26650.341),
        (246.22420940033, 263.55766330843, 360.62566262397, 700e6, 3.08735, 71116.8, 75567.3),
        (246.22420940033, 263.55766330843, 360.64566262397, 700e6, 3.08735, 46077.1, 48765.2),
    ],
)
def test_end_forces_match_moorpy(span, rise, length, axial_stiffness, weight, horizontal, vertical):
    start = solve_cable([span, 0, rise], [0, 0, -weight], length, axial_stiffness).start[:, 0]
    assert start == pytest.approx([horizontal, 0, vertical], rel=2e-5)


def test_two_heated_cables_match_the_opensees_example():
    length = 50 * (1 + 6.5e-6 * 100)
    load = [0, 0, -1e-5 * 50 / length]

    def compute_residual(displacement):
        middle = np.array([15 + displacement[0], 0, 40 + displacement[1]])
        tensions = [solve_cable(np.array(end) - middle, load, length, 3e7).start for end in ([0, 0, 90], [30, 60, 30])]
        return sum(tensions)[[0, 2], 0] / 1e6

    assert fsolve(compute_residual, [5, 3]) == pytest.approx([8.587, 2.826], abs=1e-3)


@pytest.mark.parametrize("load", [(3, -4, -6), (-4.1, 0, -11.9), (0, 0, -1e-6)])
@pytest.mark.parametrize("length", [31.5, 31.62, 31.9])
def test_the_cable_reaches_its_far_end_under_any_load_direction(load, length):
    chord, axial_stiffness = np.array([10.0, 0, 30]), 1.2e7
    start = solve_cable(chord, load, length, axial_stiffness).start[:, 0]

    def compute_slope(s, axis):
        tension = start - np.array(load) * s
        return tension[axis] * (1 / np.linalg.norm(tension) + 1 / axial_stiffness)

    end_point = [quad(compute_slope, 0, length, args=(axis,), limit=200)[0] for axis in range(3)]
    assert end_point == pytest.approx(chord, abs=1e-6)


def test_the_tangent_is_the_derivative_of_the_force():
    chord, load = np.array([10.0, 2, 30]), (3, -4, -6)
    xx, yy, zz, xy, xz, yz = solve_cable(chord, load, 31.68, 1.2e7).stiffness[:, 0]
    differences = [
        (solve_cable(chord + step, load, 31.68, 1.2e7).end - solve_cable(chord - step, load, 31.68, 1.2e7).end)[:, 0]
        for step in 1e-6 * np.eye(3)
    ]
    assert np.array(differences) / 2e-6 == pytest.approx(np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]]), rel=1e-4)
