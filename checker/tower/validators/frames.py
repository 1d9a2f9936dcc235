"""The members of a torque arm or a seat."""

from checker.catalog.shape_names import parse_shape
from checker.tower.models.frames import FrameMembers
from checker.tower.models.guys import TorqueArm
from checker.tower.models.tower import Tower
from checker.tower.validators.common import report_only_with
from checker.tower.validators.members import report_total_loss
from checker.tower.validators.registry import Issues, register_validator


@register_validator(FrameMembers)
def check_thickness_loss(members: FrameMembers, tower: Tower) -> Issues:
    thickness = parse_shape(members.shape).thickness
    if members.thickness_loss_mm >= thickness:
        yield report_total_loss("thickness_loss_mm", members.thickness_loss_mm, thickness)


@register_validator(TorqueArm)
def check_arm_depth(arm: TorqueArm, tower: Tower) -> Issues:
    if arm.members and arm.members.depth_m and arm.layout != "star":
        yield report_only_with("members.depth_m", "layout: star")
