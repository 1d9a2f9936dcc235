"""The declared interface of a code's pack matches its use in the source."""

from checker.pipeline.pack_interface import PACK_INTERFACE
from checker.pipeline.packs import load_pack
from tests.engine.pack_usage import find_pack_usage

PARAMETERS, FUNCTIONS = find_pack_usage()


def test_every_name_that_the_source_references_is_declared():
    assert sorted(PARAMETERS - set(PACK_INTERFACE.parameters)) == []
    assert sorted(FUNCTIONS.keys() - PACK_INTERFACE.functions.keys()) == []


def test_every_call_passes_the_declared_arguments():
    formulas = load_pack().definitions.formulas
    for name, args in PACK_INTERFACE.functions.items():
        assert FUNCTIONS.get(name, set()) <= {len(args)}, name
        assert formulas[name].args == args, name
