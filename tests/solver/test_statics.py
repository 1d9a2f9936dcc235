import math

import numpy as np
import pytest

from checker.solver import newton
from checker.solver.mechanism import find_mechanism_node
from checker.solver.mesh import Bars, Beams, Loading, Mesh, Spans
from checker.solver.newton import SolveStatus
from checker.solver.statics import solve_statics
from checker.solver.system import System


def build_loading(nodal):
    return Loading(nodal, np.zeros((3, 0, nodal.shape[-1])), np.zeros(nodal.shape[-1]))


def solve_mesh(mesh, node, wrench, divergence_limit=1e9):
    nodal = np.zeros((len(mesh.nodes), 6, 1))
    nodal[node, : len(wrench), 0] = wrench
    system = System(mesh)
    return solve_statics(
        system,
        system.build_initial_state(np.zeros((0, 1))),
        build_loading(0 * nodal),
        build_loading(nodal),
        divergence_limit,
    )


def build_cantilever(length, axial, bending, count=8):
    nodes = np.outer(np.linspace(0, length, count + 1), [0, 0, 1])
    restraints = np.zeros((count + 1, 6), bool)
    restraints[0] = True
    ends = np.column_stack([np.arange(count), np.arange(1, count + 1)])
    return Mesh(nodes, restraints, beams=Beams(ends, *(np.full(count, float(k)) for k in (axial, bending, bending))))


# AISC's second-order cantilever benchmark, in kip and inch.
@pytest.mark.parametrize(
    ("axial", "moment", "tip"), [(0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)]
)
def test_second_order_cantilever_matches_aisc(axial, moment, tip):
    result = solve_mesh(build_cantilever(336, 29000 * 14.1, 29000 * 484), -1, [0.6, 0.8, -axial])
    assert np.linalg.norm(result.displacement[-1, :2, 0]) == pytest.approx(tip, rel=0.005)
    assert np.linalg.norm(result.reaction[0, 3:5, 0]) == pytest.approx(moment, rel=0.005)
    assert np.linalg.norm(result.beam_moment[0, :, 0, 0]) == pytest.approx(moment, rel=0.005)


def test_an_end_moment_bends_a_beam_into_an_arc():
    result = solve_mesh(build_cantilever(10, 1e9, 1e6, count=20), -1, [0, 0, 0, 0, 5e4, 0])
    radius = 1e6 / 5e4
    expected = [radius * (1 - math.cos(0.5)), 0, radius * math.sin(0.5) - 10]
    assert result.displacement[-1, :3, 0] == pytest.approx(expected, abs=2e-3)


def test_a_torque_twists_by_tl_over_gj():
    result = solve_mesh(build_cantilever(10, 1e9, 1e6), -1, [0, 0, 0, 0, 0, 2e3])
    assert result.displacement[-1, 5, 0] == pytest.approx(2e3 * 10 / 1e6)


def test_a_column_carries_eulers_load_and_no_more():
    euler = math.pi**2 * 1e6 / (2 * 10) ** 2
    result = solve_mesh(build_cantilever(10, 1e10, 1e6), -1, [0, 0, -2.5 * euler])
    assert result.statuses[0] == SolveStatus.UNSTABLE
    assert result.load_fraction[0] == pytest.approx(0.4, abs=0.01)
    assert np.isnan(result.beam_axial).all()


def test_running_out_of_iterations_is_not_called_instability(monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 0)
    result = solve_mesh(build_cantilever(10, 1e9, 1e6), -1, [1e3])
    assert result.statuses[0] == SolveStatus.NOT_CONVERGED
    assert np.isnan(result.displacement).all()


def build_portal(diagonals, tension_only=False):
    nodes = np.array([[0.0, 0, 0], [4, 0, 0], [0, 0, 3], [4, 0, 3]])
    restraints = np.zeros((4, 6), bool)
    restraints[:2], restraints[:, 1] = True, True
    ends = np.array([[0, 2], [1, 3], [2, 3], *diagonals])
    pairs = np.array([[3, 4]] if tension_only else [], np.intp).reshape(-1, 2)
    return Mesh(nodes, restraints, bars=Bars(ends, np.full(len(ends), 1e9), pairs))


@pytest.mark.parametrize(("force", "expected"), [(1000, [1250, 0]), (-1000, [0, 1250])])
def test_a_slack_brace_takes_no_load(force, expected):
    result = solve_mesh(build_portal([[0, 3], [1, 2]], tension_only=True), slice(2, 4), [force / 2, 0, -20000])
    assert result.bar_axial[3:, 0] == pytest.approx(expected, rel=2e-3, abs=1e-9)


def test_a_frame_with_no_diagonal_is_a_mechanism():
    for diagonals, expected in (([], {2, 3}), ([[0, 3]], {None})):
        system = System(build_portal(diagonals))
        assert (
            find_mechanism_node(
                system, system.build_initial_state(np.zeros((0, 1))), build_loading(np.zeros((4, 6, 1)))
            )
            in expected
        )


def test_a_span_deflects_as_a_simply_supported_beam():
    restraints = np.zeros((3, 6), bool)
    restraints[0], restraints[2, 1:] = True, True
    mesh = Mesh(
        np.outer([0.0, 2, 4], [1, 0, 0]), restraints, Bars(np.array([[0, 1], [1, 2]]), np.full(2, 1e8)),
        spans=Spans(np.array([[0, 1, 2]]), np.array([2e5])),
    )  # fmt: skip
    result = solve_mesh(mesh, 1, [0, 100])
    assert result.displacement[1, 1, 0] == pytest.approx(100 * 4**3 / (48 * 2e5), rel=1e-4)
    assert result.span_moment[1, 0, 0] == pytest.approx(100 * 4 / 4, rel=1e-4)
