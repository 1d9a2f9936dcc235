"""The moments at the ends of a frame's members."""

from types import SimpleNamespace

import numpy as np
from pytest import approx

from checker.facts.structure.rigid_frames import compute_end_moments


def test_each_axis_takes_its_own_worse_end():
    ends = np.array([[3000.0, 0, 1000], [-500, 0, 2000]])[..., None, None]
    response = SimpleNamespace(result=SimpleNamespace(beam_moment=ends))
    flat = SimpleNamespace(beam=0, stiff_axis=(1, 0, 0), group=SimpleNamespace(shape=SimpleNamespace(is_round=False)))
    assert np.ravel(compute_end_moments(response, [flat])) == approx([3, 2])
