"""Validate analysis options and ground motion records."""

from itertools import pairwise
from statistics import median

from checker.tower.models.options import AnalysisOptions, GroundMotion
from checker.tower.models.site import Site
from checker.tower.models.tower import Tower
from checker.tower.validators.common import check_unique_names, report_missing, report_unused
from checker.tower.validators.registry import Issues, make_error, make_warning, register_validator

_MIN_MOTIONS = 3
_MAX_SAMPLES = 18_000  # so that the tower still fits in one file when its records are written into it
_STEP_RANGE_S = (0.0005, 0.05)
_STEP_TOLERANCE = 0.1  # leaves room for times that were rounded in print
_MIN_MOTION_G = 1e-4


@register_validator(AnalysisOptions)
def check_options(options: AnalysisOptions, tower: Tower) -> Issues:
    if options.guy_rupture and tower.structure.type != "guyed":
        yield report_unused("guy_rupture", tower.structure, "type")
    if options.seismic_method == 4 and not options.ground_motions:
        yield report_missing("ground_motions", "seismic_method: 4")
    if 0 < len(options.ground_motions) < _MIN_MOTIONS:
        yield make_error(
            "ground_motions",
            "6.7.7 cần ít nhất ba giản đồ, ở đây có {count}. Hãy bổ sung.",
            "6.7.7 needs at least three records, not {count}. Add more.",
            count=len(options.ground_motions),
        )
    if sum(len(motion.samples) for motion in options.ground_motions) > _MAX_SAMPLES:
        yield make_error(
            "ground_motions",
            "các giản đồ có tổng cộng hơn {most} dòng. Hãy chỉ giữ đoạn dao động mạnh, hoặc tăng bước thời gian.",
            "the records hold over {most} rows in all. Keep only the strong shaking, or use a longer time step.",
            most=_MAX_SAMPLES,
        )
    yield from check_unique_names("ground_motions", options.ground_motions)
    for index, motion in enumerate(options.ground_motions):
        if any(motion.samples == earlier.samples for earlier in options.ground_motions[:index]):
            yield make_error(
                f"ground_motions.{index}.samples",
                "số liệu này trùng với một giản đồ ở trên. Hãy dùng một trận động đất khác.",
                "these samples repeat a record above. Use another earthquake.",
            )


@register_validator(GroundMotion)
def check_time_steps(motion: GroundMotion, tower: Tower) -> Issues:
    steps = [later.time_s - earlier.time_s for earlier, later in pairwise(motion.samples)]
    median_step = median(steps) if steps else _STEP_RANGE_S[0]
    uneven = next(
        (n for n, step in enumerate(steps, 1) if abs(step - median_step) > _STEP_TOLERANCE * abs(median_step)), None
    )
    if not _STEP_RANGE_S[0] <= round(median_step, 9) <= _STEP_RANGE_S[1]:
        yield make_error(
            "samples.1.time_s",
            "bước thời gian là {step} s, phải từ {least} đến {most} s. Hãy kiểm tra cột thời gian.",
            "the time step is {step} s; it must be from {least} to {most} s. Check the column of times.",
            step=median_step,
            least=_STEP_RANGE_S[0],
            most=_STEP_RANGE_S[1],
        )
    elif uneven:
        yield make_error(
            f"samples.{uneven}.time_s",
            "bước thời gian ở đây là {step} s, khác với {usual} s ở chỗ khác. Hãy tìm dòng bị thiếu hoặc bị lặp.",
            "the time step here is {step} s, and {usual} s elsewhere. Look for a lost or repeated row.",
            step=steps[uneven - 1],
            usual=median_step,
        )


@register_validator(GroundMotion)
def check_motion_components(motion: GroundMotion, tower: Tower) -> Issues:
    for key in ("x_g", "y_g"):
        if motion.samples and all(abs(getattr(sample, key)) < _MIN_MOTION_G for sample in motion.samples):
            yield make_error(
                "samples",
                "cột {key} không có dao động. Hãy cho cả hai thành phần ngang, đơn vị g.",
                "the column {key} holds no motion. Give both horizontal components, in g.",
                key=key,
            )


@register_validator(Site)
def check_spectral_acceleration(site: Site, tower: Tower) -> Issues:
    """Warn if Ss is below the plateau of (25) for agR, since Ss has the longer return period."""
    if site.ss_g is not None and site.ss_g < 2.5 * (site.ground_acceleration_g or 0) - 1e-9:
        yield make_warning(
            "ss_g",
            "Ss nhỏ hơn 2,5 lần đỉnh gia tốc nền, mà nó quyết định việc bỏ qua động đất. Hãy kiểm tra cả hai.",
            "Ss is under 2.5 times the peak ground acceleration, and it decides the exemption. Check both.",
        )
