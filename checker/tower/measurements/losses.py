"""Section losses from the survey, given either as defects or as thickness readings."""

from collections.abc import Iterable

from checker.tower.geometry import get_section_parts, get_thickness_mm
from checker.tower.models.defects import Defect
from checker.tower.models.instruments import WallReading
from checker.tower.models.structure import Member, PoleSection
from checker.tower.models.survey import Survey
from checker.tower.models.tower import Tower


def list_defects(tower: Tower) -> list[Defect]:
    """Return the survey defects of `tower`, plus one for each wall reading that shows a further loss."""
    return [*tower.survey.defects, *list_measured_defects(tower)]


def list_measured_defects(tower: Tower) -> list[Defect]:
    measured = (build_wall_defect(tower, reading) for reading in tower.survey.wall_readings)
    return [defect for defect in measured if defect.thickness_loss_mm]


def strip_gauge_scatter(tower: Tower, error_mm: float) -> Tower:
    """Return `tower` without the wall readings that show no loss, or a loss of at most `error_mm`."""
    rows = (row for row in tower.survey.wall_readings if build_wall_defect(tower, row).thickness_loss_mm > error_mm)
    return _with_wall_readings(tower, rows)


def thicken_wall_readings(tower: Tower, error_mm: float) -> Tower:
    """Return `tower` with `error_mm` added to every wall reading."""
    rows = (
        row.model_copy(update={"readings_mm": tuple(reading + error_mm for reading in row.readings_mm)})
        for row in tower.survey.wall_readings
    )
    return _with_wall_readings(tower, rows)


def _with_wall_readings(tower: Tower, rows: Iterable[WallReading]) -> Tower:
    return tower.model_copy(update={"survey": tower.survey.model_copy(update={"wall_readings": tuple(rows)})})


def strip_damage(survey: Survey) -> Survey:
    """Return a copy of `survey` without defects and wall readings."""
    return survey.model_copy(update={"defects": (), "wall_readings": ()})


def get_surveyed_part(tower: Tower, reading: WallReading | Defect) -> Member | PoleSection:
    if reading.role == "strut":
        return next(strut for strut in tower.struts if strut.name == reading.section)
    section = next(section for section in tower.structure.sections if section.name == reading.section)
    return get_section_parts(section)[reading.role]


def compute_wall_loss_mm(tower: Tower, reading: WallReading) -> float:
    """Return the nominal thickness minus the minimum of `reading`, in mm and at least 0."""
    return max(round(get_thickness_mm(get_surveyed_part(tower, reading)) - min(reading.readings_mm), 9), 0.0)


def build_wall_defect(tower: Tower, reading: WallReading) -> Defect:
    """Convert `reading` to a defect, less the member's own `thickness_loss_mm`, which the reading includes."""
    extra_loss_mm = max(compute_wall_loss_mm(tower, reading) - get_surveyed_part(tower, reading).thickness_loss_mm, 0.0)
    location = reading.model_dump(include={"section", "role", "panel", "at", "note", "photo"})
    return Defect(**location, thickness_loss_mm=round(extra_loss_mm, 9))
