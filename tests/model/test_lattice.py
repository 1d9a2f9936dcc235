"""The legs' lengths in a frame that can sway."""

from tests.towers import build_loads, load_sample


def test_a_braced_section_above_does_not_stop_a_battened_one_from_swaying():
    def find_lowest_leg(data):
        return next(member for member in build_loads(data).model.members if member.group.role == "leg")

    mixed = load_sample("battened-15m")
    mixed["structure"]["sections"][-1] |= {"bracing": "zigzag", "diagonal": {"shape": "RB12", "connection": "welded"}}
    leg, alone = find_lowest_leg(mixed), find_lowest_leg(load_sample("battened-15m"))
    assert get_member_fields(leg) == get_member_fields(alone)


def get_member_fields(member):
    return {name: getattr(member, name) for name in member.__slots__ if name != "group"}
